apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: default-deny
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: dns
spec:
  podSelector: {}
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: metrics
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: keystead}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {keystead-monitoring: "true"}
      ports:
        - port: 9090
---
# These are the pods of ../examples. For servers elsewhere, add a policy with their addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres-and-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: keystead}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {cnpg.io/cluster: keystead-db}
      ports:
        - port: 5432
    - to:
        - podSelector:
            matchLabels: {strimzi.io/cluster: keystead-kafka}
      ports:
        - port: 9093
---
# Chain nodes, sign-in providers, connectors' documents, webhooks, AWS KMS, and tokens' metadata and images.
# Private and link-local addresses stay closed.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: internet
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: keystead}
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock: {cidr: "2000::/3"}
      ports:
        - port: 443
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: smtp
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: auth-service}
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 465
        - port: 587
