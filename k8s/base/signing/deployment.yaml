apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  template:
    spec:
      containers:
        - name: service
          image: keystead-signing-service
          env:
            - name: KEYSTEAD_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: keystead-db-signing, key: username}
            - name: KEYSTEAD_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: keystead-db-signing, key: password}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: keystead-kafka-signing, key: sasl.jaas.config}
            - name: KEYSTEAD_TRUSTLIST_URL
              value: http://trustlist-service:8080
            - name: KEYSTEAD_KEYRING
              value: /etc/keystead/keyring/keyring.yaml
            - name: KEYSTEAD_AUTH_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_AUTH_CALLER_SECRET}
            - name: KEYSTEAD_SIGNING_CALLER_SECRET
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_SIGNING_CALLER_SECRET}
            - name: KEYSTEAD_OPERATOR_TOKEN
              valueFrom:
                secretKeyRef: {name: keystead-secrets, key: KEYSTEAD_OPERATOR_TOKEN, optional: true}
          volumeMounts:
            # A whole folder, as a subPath would never show a rotation.
            - {name: keyring, mountPath: /etc/keystead/keyring, readOnly: true}
      volumes:
        - name: keyring
          secret: {secretName: keystead-keyring, defaultMode: 0440}
