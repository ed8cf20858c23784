# An overlay supplies keystead-config and keystead-mail, the images and the host. See docs/operations/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - auth
  - signing
  - trustlist
  - indexer
  - ingress.yaml
  - network.yaml
  - calls.yaml
configMapGenerator:
  - name: keystead-environment
    literals:
      - KEYSTEAD_CONFIG=/etc/keystead/config/keystead.yaml
      - QUARKUS_HTTP_PORT=8080
      - KEYSTEAD_METRICS_PORT=9090
      - KEYSTEAD_DATABASE_URL=postgresql://keystead-db-rw:5432/keystead
      - KEYSTEAD_DATABASE_CA=/etc/keystead/database/ca.crt
      - KAFKA_BOOTSTRAP_SERVERS=keystead-kafka-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/keystead/kafka/ca.crt
