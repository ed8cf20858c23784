apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      containers:
        - name: service
          image: keystead-trustlist-service
          env:
            - name: KEYSTEAD_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: keystead-db-trustlist, key: username}
            - name: KEYSTEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: keystead-db-trustlist, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: keystead-kafka-trustlist, key: sasl.jaas.config}
            - name: KEYSTEAD_SIGNING_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_SIGNING_CALLER_SECRET}
