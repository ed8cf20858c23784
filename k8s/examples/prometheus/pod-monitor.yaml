# Gives each series the two labels that deploy/monitoring expects: job="keystead" and service.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: keystead
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: keystead}
  jobLabel: app.kubernetes.io/part-of
  podMetricsEndpoints:
    - port: metrics
      path: /q/metrics
      relabelings:
        - {sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_name], targetLabel: service}
