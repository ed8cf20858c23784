# Strimzi writes the policies for what may come in. Its pods call each other and the API server.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: keystead-kafka-egress
spec:
  podSelector:
    matchLabels: {strimzi.io/cluster: keystead-kafka}
  policyTypes: [Egress]
  egress:
    - {}
