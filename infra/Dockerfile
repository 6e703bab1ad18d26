# The image of any of the five services: --build-arg SERVICE=gateway, threat, structural, consequence or decision.
FROM eclipse-temurin:17-jre-alpine
ARG SERVICE
COPY services/${SERVICE}/target/quarkus-app /app
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=90s CMD wget -q -O /dev/null http://127.0.0.1:8080/q/health/ready || exit 1
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/app/quarkus-run.jar"]
