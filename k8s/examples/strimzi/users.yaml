# Strimzi writes each user's sasl.jaas.config to a Secret of the same name.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keystead-kafka-auth
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: keystead.users}
        operations: [Read, Write]
      - resource: {type: topic, name: keystead.approvals.dead-letter}
        operations: [Write]
      - resource: {type: topic, name: keystead.approvals}
        operations: [Read]
      - resource: {type: topic, name: keystead.wallets}
        operations: [Read]
      - resource: {type: topic, name: keystead.signatures}
        operations: [Read]
      - resource: {type: topic, name: keystead.transactions}
        operations: [Read]
      - resource: {type: topic, name: keystead.balances}
        operations: [Read]
      - resource: {type: topic, name: keystead.deposits}
        operations: [Read]
      - resource: {type: topic, name: keystead.trustlists}
        operations: [Read]
      - resource: {type: group, name: keystead-auth}
        operations: [Read]
      - resource: {type: group, name: keystead-webhooks}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keystead-kafka-signing
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: keystead.wallets}
        operations: [Write]
      - resource: {type: topic, name: keystead.signatures}
        operations: [Write]
      - resource: {type: topic, name: keystead.approvals}
        operations: [Write]
      - resource: {type: topic, name: keystead.transactions}
        operations: [Write]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keystead-kafka-trustlist
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: keystead.trustlists}
        operations: [Write]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keystead-kafka-indexer
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: keystead.balances}
        operations: [Write]
      - resource: {type: topic, name: keystead.deposits}
        operations: [Write]
      - resource: {type: topic, name: keystead.wallets.dead-letter}
        operations: [Write]
      - resource: {type: topic, name: keystead.wallets}
        operations: [Read]
      - resource: {type: group, name: keystead-indexer}
        operations: [Read]
