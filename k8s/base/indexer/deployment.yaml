apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      containers:
        - name: service
          image: keystead-indexer-service
          env:
            - name: KEYSTEAD_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: keystead-db-indexer, key: username}
            - name: KEYSTEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: keystead-db-indexer, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: keystead-kafka-indexer, key: sasl.jaas.config}
            - name: KEYSTEAD_TRUSTLIST_URL
              value: http://trustlist-service:8080
            - name: KEYSTEAD_AUTH_INDEXER_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_AUTH_INDEXER_CALLER_SECRET, optional: true}
