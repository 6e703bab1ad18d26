# The image of any of the five services: --build-arg SERVICE=gateway, threat, structural, consequence or decision.
# Not Alpine: Temurin 17 has it for x86-64 alone, and the bundled Zstandard library is built for glibc.
FROM eclipse-temurin:17-jre-noble
ARG SERVICE
COPY --chown=10001 services/${SERVICE}/target/quarkus-app /app
USER 10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=90s CMD wget -q -O /dev/null http://127.0.0.1:8080/q/health/ready || exit 1
# The share is of the container's memory limit, so set one. In a small container Java would pick the serial collector.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseG1GC", "-jar", "/app/quarkus-run.jar"]
