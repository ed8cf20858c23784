# For a cluster on one machine: one of everything, the examples' Postgres and Kafka, and a mailbox. It needs no node.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: keystead
resources:
  - ../../base
  - ../../examples/cloudnative-pg
  - ../../examples/strimzi
  - mailbox.yaml
images:
  - {name: keystead-auth-service, newTag: local}
  - {name: keystead-signing-service, newTag: local}
  - {name: keystead-trustlist-service, newTag: local}
  - {name: keystead-indexer-service, newTag: local}
configMapGenerator:
  - name: keystead-config
    files: [keystead.yaml]
  - name: keystead-mail
    literals:
      - QUARKUS_MAILER_FROM=wallet@example.com
      - QUARKUS_MAILER_HOST=mailbox
      - QUARKUS_MAILER_PORT=1025
      - QUARKUS_MAILER_START_TLS=DISABLED
patches:
  - target: {kind: HorizontalPodAutoscaler}
    patch: |
      $patch: delete
      apiVersion: autoscaling/v2
      kind: HorizontalPodAutoscaler
      metadata: {name: any}
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/part-of=keystead}
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/imagePullPolicy, value: Never}
      - {op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: 100m}
  - target: {kind: Cluster}
    patch: |
      - {op: replace, path: /spec/instances, value: 1}
      - {op: replace, path: /spec/storage/size, value: 2Gi}
      - {op: remove, path: /spec/resources}
      - {op: remove, path: /spec/postgresql/parameters}
      - {op: remove, path: /spec/postgresql/synchronous}
  - target: {kind: KafkaNodePool}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
      - {op: replace, path: /spec/storage/size, value: 2Gi}
      - {op: replace, path: /spec/resources, value: {limits: {memory: 1Gi}}}
  - target: {kind: Kafka}
    patch: |
      - {op: replace, path: /spec/kafka/config/offsets.topic.replication.factor, value: 1}
      - {op: replace, path: /spec/kafka/config/min.insync.replicas, value: 1}
  - target: {kind: KafkaTopic}
    patch: |
      - {op: replace, path: /spec/replicas, value: 1}
