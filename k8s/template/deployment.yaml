apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  # No replicas: the autoscaler owns that number, and each apply would reset it.
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    spec:
      automountServiceAccountToken: false
      # A Service named kafka would otherwise set KAFKA_ variables, which the services read as settings.
      enableServiceLinks: false
      # The 5 s of preStop, a drain of up to 15 s, and time to close.
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: keystead}
          matchLabelKeys: [pod-template-hash]
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: keystead}
          matchLabelKeys: [pod-template-hash]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9090}
          envFrom:
            - configMapRef: {name: keystead-environment}
            - secretRef: {name: keystead-variables}
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            # The JVM sizes its heap and its threads by these. With no CPU limit it would count the whole node's processors.
            limits: {cpu: "2", memory: 640Mi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          # Migrations run before the port opens.
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Requests keep arriving until every node and gateway has heard that the pod is leaving.
            preStop:
              sleep: {seconds: 5}
          volumeMounts:
            # The native cryptography libraries are unpacked here and loaded, so it must not be mounted noexec.
            - {name: tmp, mountPath: /tmp}
            - {name: config, mountPath: /etc/keystead/config, readOnly: true}
            - {name: database-ca, mountPath: /etc/keystead/database, readOnly: true}
            - {name: kafka-ca, mountPath: /etc/keystead/kafka, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
        - name: config
          configMap: {name: keystead-config}
        - name: database-ca
          secret:
            secretName: keystead-db-ca
            # CloudNativePG keeps the authority's private key in the same Secret.
            items:
              - {key: ca.crt, path: ca.crt}
        - name: kafka-ca
          secret:
            secretName: keystead-kafka-cluster-ca-cert
            items:
              - {key: ca.crt, path: ca.crt}
