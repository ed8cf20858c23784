# Who may call each service, and whom it may call.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: auth-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: auth-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {keystead-gateway: "true"}
      ports:
        - port: 8080
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: signing-service}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: indexer-service}
      ports:
        - port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: signing-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: signing-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: auth-service}
      ports:
        - port: 8080
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: trustlist-service}
      ports:
        - port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: trustlist-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: trustlist-service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {keystead-gateway: "true"}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: signing-service}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: indexer-service}
      ports:
        - port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: indexer-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: indexer-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {keystead-gateway: "true"}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: auth-service}
      ports:
        - port: 8080
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: trustlist-service}
      ports:
        - port: 8080
