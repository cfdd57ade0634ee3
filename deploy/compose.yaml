# A trial on one machine, with the made-up demo bank:
#   docker compose -f deploy/compose.yaml up --build --detach
#   docker compose -f deploy/compose.yaml exec veghe veghe token create --role write --link http://localhost:8080
# Kafka and Redis have no passwords here, and so no ports outside the Compose network.
name: veghe

x-veghe: &veghe
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment:
    VEGHE_KAFKA_BROKERS: kafka:9092
    VEGHE_KAFKA_CREATE_TOPICS: 'true'
    VEGHE_REDIS_URL: redis://redis:6379
    VEGHE_METRICS_PORT: '9464'

services:
  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, 'kafka:9092', --list]
      interval: 10s
      timeout: 20s
      retries: 12

  redis:
    image: redis:7.4-alpine
    restart: unless-stopped
    command: [redis-server, --save, '']

  veghe:
    <<: *veghe
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      kafka: { condition: service_healthy }
      redis: { condition: service_started }
    ports: ['127.0.0.1:8080:8080']
    volumes: ['veghe:/data']

  # Publishes the demo bank and ends. A second run changes nothing, as the ids are the same.
  demo:
    <<: *veghe
    depends_on:
      veghe: { condition: service_healthy }
    entrypoint: [sh, -c, 'veghe demo --out /tmp/demo.jsonl && veghe publish /tmp/demo.jsonl']
    healthcheck: { disable: true }

volumes:
  kafka:
  veghe:
