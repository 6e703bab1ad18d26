# Run `mvn -Dquick -DskipTests package` first, and set the three secrets; see docs/operations.md.
version: "2.4"

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_MONGODB_CONNECTION_STRING: mongodb://spandrel:${MONGO_PASSWORD:?set it, in letters and digits}@mongo:27017/?authSource=admin

x-stage: &stage
  restart: unless-stopped
  environment: *environment
  networks: [inside]
  depends_on:
    kafka: {condition: service_healthy}
    mongo: {condition: service_healthy}

services:
  gateway:
    build: {context: ., dockerfile: infra/Dockerfile, args: {SERVICE: gateway}}
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    networks: [inside, default]
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/spandrel
      QUARKUS_DATASOURCE_USERNAME: spandrel
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it}
      SPANDREL_ADMIN_TOKEN: ${SPANDREL_ADMIN_TOKEN:?set it, to 24 random characters or more}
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
    image: apache/kafka:4.1.2
    restart: unless-stopped
    networks: [inside]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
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
    image: postgres:17
    restart: unless-stopped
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
    image: mongo:8.0
    restart: unless-stopped
    networks: [inside]
    volumes: ["mongo:/data/db"]
    environment:
      MONGO_INITDB_ROOT_USERNAME: spandrel
      MONGO_INITDB_ROOT_PASSWORD: ${MONGO_PASSWORD:?set it, in letters and digits}
    healthcheck:
      test: [CMD, mongosh, --quiet, --eval, "db.runCommand({ping: 1})"]
      interval: 10s
      retries: 20

networks:
  inside: {internal: true}

volumes:
  kafka:
  postgres:
  mongo:
