# The services create no topics. More partitions later would break the order of a key's events.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.users
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.wallets
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.signatures
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.approvals
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.transactions
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.deposits
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.balances
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.trustlists
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 6
  replicas: 3
  config: {retention.ms: 604800000} # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.wallets.dead-letter
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 2592000000} # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: keystead.approvals.dead-letter
  labels: {strimzi.io/cluster: keystead-kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 2592000000} # 30 days
