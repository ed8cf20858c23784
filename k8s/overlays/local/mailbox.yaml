# Takes all mail, and shows it on port 8025.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: mailbox
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: mailbox}
  template:
    metadata:
      labels: {app.kubernetes.io/name: mailbox}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: mailbox
          image: axllent/mailpit:v1.21
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
---
apiVersion: v1
kind: Service
metadata:
  name: mailbox
spec:
  selector: {app.kubernetes.io/name: mailbox}
  ports:
    - {name: smtp, port: 1025}
    - {name: http, port: 8025}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-mailbox
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: auth-service}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: mailbox}
      ports:
        - port: 1025
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: mailbox
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: mailbox}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: auth-service}
      ports:
        - port: 1025
