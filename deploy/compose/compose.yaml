# Keystead on one machine, from an unpacked release. See docs/operations/deployment.md.
name: keystead

x-service: &service
  restart: unless-stopped
  pull_policy: build
  read_only: true
  # The native cryptography libraries are loaded from here, and a tmpfs is noexec unless told otherwise.
  tmpfs: ["/tmp:exec,mode=1777,size=64m"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 640m
  cpus: 2
  stop_grace_period: 30s
  env_file: [../../secrets/variables.env]
  volumes: ["./keystead.yaml:/etc/keystead/keystead.yaml:ro"]
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_started}

x-environment: &environment
  KEYSTEAD_CONFIG: /etc/keystead/keystead.yaml
  KEYSTEAD_DATABASE_URL: postgresql://postgres:5432/keystead
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092

services:
  gateway:
    image: nginx:1.28-alpine
    restart: unless-stopped
    # The second port leaves out the server API and the console.
    ports: ["127.0.0.1:8080:8080", "127.0.0.1:8081:8081"]
    volumes: ["./gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
    networks: [front]
    # nginx looks each name up once, as it starts.
    depends_on:
      auth-service: {condition: service_started, restart: true}
      trustlist-service: {condition: service_started, restart: true}
      indexer-service: {condition: service_started, restart: true}

  auth-service:
    <<: *service
    build: {context: ../../services/auth-service, dockerfile: ../../deploy/Dockerfile}
    networks: [front, keys, data]
    env_file: [../../secrets/variables.env, ../../secrets/smtp.env]
    environment:
      <<: *environment
      KEYSTEAD_DATABASE_USER: keystead_auth
      KEYSTEAD_DATABASE_PASSWORD: ${AUTH_DATABASE_PASSWORD:?}
      KEYSTEAD_SIGNING_URL: http://signing-service:8080
      KEYSTEAD_INDEXER_URL: http://indexer-service:8080
      KEYSTEAD_AUTH_SECRET: ${KEYSTEAD_AUTH_SECRET:?}
      KEYSTEAD_AUTH_CALLER_SECRET: ${KEYSTEAD_AUTH_CALLER_SECRET:?}
      KEYSTEAD_AUTH_INDEXER_CALLER_SECRET: ${KEYSTEAD_AUTH_INDEXER_CALLER_SECRET:-}
      # For real mail, name your SMTP server here and remove the mailbox.
      QUARKUS_MAILER_FROM: wallet@example.com
      QUARKUS_MAILER_HOST: mailbox
      QUARKUS_MAILER_PORT: "1025"
      QUARKUS_MAILER_START_TLS: DISABLED

  signing-service:
    <<: *service
    build: {context: ../../services/signing-service, dockerfile: ../../deploy/Dockerfile}
    networks: [keys]
    secrets: [keyring]
    # For a master key in a KMS, put VAULT_TOKEN or the AWS_ variables in kms.env.
    env_file: [../../secrets/variables.env, {path: ../../secrets/kms.env, required: false}]
    environment:
      <<: *environment
      KEYSTEAD_DATABASE_USER: keystead_signing
      KEYSTEAD_DATABASE_PASSWORD: ${SIGNING_DATABASE_PASSWORD:?}
      KEYSTEAD_TRUSTLIST_URL: http://trustlist-service:8080
      KEYSTEAD_KEYRING: /run/secrets/keyring
      KEYSTEAD_AUTH_CALLER_SECRET: ${KEYSTEAD_AUTH_CALLER_SECRET:?}
      KEYSTEAD_SIGNING_CALLER_SECRET: ${KEYSTEAD_SIGNING_CALLER_SECRET:?}
      KEYSTEAD_OPERATOR_TOKEN: ${KEYSTEAD_OPERATOR_TOKEN:-}

  trustlist-service:
    <<: *service
    build: {context: ../../services/trustlist-service, dockerfile: ../../deploy/Dockerfile}
    networks: [front, keys, data]
    environment:
      <<: *environment
      KEYSTEAD_DATABASE_USER: keystead_trustlist
      KEYSTEAD_DATABASE_PASSWORD: ${TRUSTLIST_DATABASE_PASSWORD:?}
      KEYSTEAD_SIGNING_CALLER_SECRET: ${KEYSTEAD_SIGNING_CALLER_SECRET:?}

  indexer-service:
    <<: *service
    build: {context: ../../services/indexer-service, dockerfile: ../../deploy/Dockerfile}
    networks: [front, data]
    environment:
      <<: *environment
      KEYSTEAD_DATABASE_USER: keystead_indexer
      KEYSTEAD_DATABASE_PASSWORD: ${INDEXER_DATABASE_PASSWORD:?}
      KEYSTEAD_TRUSTLIST_URL: http://trustlist-service:8080
      KEYSTEAD_AUTH_INDEXER_CALLER_SECRET: ${KEYSTEAD_AUTH_INDEXER_CALLER_SECRET:-}

  postgres:
    image: postgres:17
    restart: unless-stopped
    networks: [keys, data]
    environment:
      POSTGRES_DB: keystead
      POSTGRES_PASSWORD: ${ADMIN_DATABASE_PASSWORD:?}
      AUTH_DATABASE_PASSWORD: ${AUTH_DATABASE_PASSWORD:?}
      SIGNING_DATABASE_PASSWORD: ${SIGNING_DATABASE_PASSWORD:?}
      TRUSTLIST_DATABASE_PASSWORD: ${TRUSTLIST_DATABASE_PASSWORD:?}
      INDEXER_DATABASE_PASSWORD: ${INDEXER_DATABASE_PASSWORD:?}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ../database-users.sql:/docker-entrypoint-initdb.d/database-users.sql:ro
    healthcheck:
      # By TCP, as the server that runs the first scripts listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]
      interval: 2s
      retries: 60

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    networks: [keys, data]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data

  mailbox:
    image: axllent/mailpit:v1.21
    restart: unless-stopped
    ports: ["127.0.0.1:8025:8025"]
    networks: [data]

networks:
  # keystead.yaml trusts X-Forwarded-For from this block.
  front:
    ipam:
      config:
        - subnet: 172.29.80.0/24
  # Neither the gateway nor indexer-service is on signing-service's one network.
  keys: {}
  data: {}

volumes:
  postgres: {}
  kafka: {}

secrets:
  keyring: {file: ../../secrets/keyring.yaml}
