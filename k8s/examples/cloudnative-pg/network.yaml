apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: keystead-db
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: keystead-db}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: keystead}
      ports:
        - port: 5432
    - from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: keystead-db}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
      ports:
        - port: 5432
        - port: 8000
  # The pods call the API server and the backup store, whose addresses differ by cluster.
  egress:
    - {}
