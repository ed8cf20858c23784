apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      containers:
        - name: service
          image: keystead-auth-service
          env:
            - name: KEYSTEAD_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: keystead-db-auth, key: username}
            - name: KEYSTEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: keystead-db-auth, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: keystead-kafka-auth, key: sasl.jaas.config}
            - name: KEYSTEAD_SIGNING_URL
              value: http://signing-service:8080
            - name: KEYSTEAD_INDEXER_URL
              value: http://indexer-service:8080
            - name: KEYSTEAD_AUTH_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_AUTH_SECRET}
            - name: KEYSTEAD_AUTH_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_AUTH_CALLER_SECRET}
            - name: KEYSTEAD_AUTH_INDEXER_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_AUTH_INDEXER_CALLER_SECRET, optional: true}
          envFrom:
            - configMapRef: {name: keystead-environment}
            - secretRef: {name: keystead-variables}
            - configMapRef: {name: keystead-mail}
            - secretRef: {name: keystead-smtp, optional: true}
