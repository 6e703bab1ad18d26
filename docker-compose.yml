# Run `mvn -Dquick -DskipTests package` first, and set the three secrets; see docs/operations.md.
version: "2.4"

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_MONGODB_CONNECTION_STRING: mongodb://spandrel:${MONGO_PASSWORD:?set it, in letters and digits}@mongo:27017/?authSource=admin
  # A setting with no value here is passed on from the shell or from .env, if it is set there.
  SPANDREL_WORKERS:

x-service: &service
  restart: unless-stopped
  logging: {driver: json-file, options: {max-size: 20m, max-file: "3"}}

x-stage: &stage
  <<: *service
  mem_limit: ${SPANDREL_STAGE_MEMORY:-2g}
  environment: *environment
  networks: [inside]
  depends_on:
    kafka: {condition: service_healthy}
    mongo: {condition: service_healthy}

services:
  gateway:
    <<: *service
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: gateway}}
    mem_limit: ${SPANDREL_GATEWAY_MEMORY:-3g}
    ports: ["127.0.0.1:8080:8080"]
    networks: [inside, default]
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/spandrel
      QUARKUS_DATASOURCE_USERNAME: spandrel
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it}
      SPANDREL_ADMIN_TOKEN: ${SPANDREL_ADMIN_TOKEN:?set it, to 24 random characters or more}
      SPANDREL_PUBLIC_URL:
      SPANDREL_OIDC_ISSUER:
      SPANDREL_OIDC_AUDIENCE:
      SPANDREL_OIDC_CLIENT_ID:
      SPANDREL_OIDC_CLIENT_SECRET:
      SPANDREL_OIDC_SCOPES:
      SPANDREL_TILES_URL:
      SPANDREL_TILES_ATTRIBUTION:
      SPANDREL_WHAT_IFS:
      SPANDREL_KEEP_RESULTS:
      SPANDREL_SWEEP_EVERY:
      SPANDREL_READINGS_KEEP:
      SPANDREL_DELIVERY_HOSTS:
      SPANDREL_DELIVERY_MAIL_DOMAINS:
      SPANDREL_DELIVERY_SMTP_HOST:
      SPANDREL_DELIVERY_SMTP_PORT:
      SPANDREL_DELIVERY_SMTP_FROM:
      SPANDREL_DELIVERY_SMTP_SECURITY:
      SPANDREL_DELIVERY_SMTP_USERNAME:
      SPANDREL_DELIVERY_SMTP_PASSWORD:
    depends_on:
      kafka: {condition: service_healthy}
      mongo: {condition: service_healthy}
      postgres: {condition: service_healthy}

  threat:
    <<: *stage
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: threat}}
  structural:
    <<: *stage
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: structural}}
  consequence:
    <<: *stage
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: consequence}}
  decision:
    <<: *stage
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: decision}}

  kafka:
    <<: *service
    image: apache/kafka:4.1.2
    hostname: kafka
    # The broker's heap is 1 GB, and the health check starts a second JVM.
    mem_limit: 2g
    networks: [inside]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_NUM_PARTITIONS: 12
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      retries: 10

  postgres:
    <<: *service
    # From 18 on, the image keeps its data under another path.
    image: postgres:17
    mem_limit: 1g
    shm_size: 256m
    stop_grace_period: 1m
    networks: [inside]
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_USER: spandrel
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it}
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, spandrel]
      interval: 5s
      retries: 20

  mongo:
    <<: *service
    # MongoDB 8 crashes or refuses to start on Linux 6.19 to 7.0.13, and some of its builds on later kernels (SERVER-121912).
    image: mongo:7.0
    command: [--wiredTigerCacheSizeGB, "0.5"]
    mem_limit: 1536m
    networks: [inside]
    volumes: ["results:/data/db", "results-config:/data/configdb"]
    environment:
      MONGO_INITDB_ROOT_USERNAME: spandrel
      MONGO_INITDB_ROOT_PASSWORD: ${MONGO_PASSWORD:?set it, in letters and digits}
    healthcheck:
      # By name, as the server that first makes the account listens on loopback alone.
      test: [CMD, mongosh, --host, mongo, --quiet, --eval, "db.runCommand({ping: 1})"]
      interval: 10s
      retries: 20

networks:
  inside: {internal: true}

volumes:
  kafka:
  postgres:
  results:
  results-config:
