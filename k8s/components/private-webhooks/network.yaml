# Any project can aim a webhook at any port of these pods, so both the namespace and the pod must have the label.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: private-webhooks
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: auth-service}
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {keystead-webhooks: "true"}
          podSelector:
            matchLabels: {keystead-webhooks: "true"}
