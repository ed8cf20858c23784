apiVersion: v1
kind: Namespace
metadata:
  name: keystead
  labels:
    # The services meet restricted. Strimzi's pods do so only if its operator is set up for it.
    pod-security.kubernetes.io/enforce: baseline
    pod-security.kubernetes.io/warn: restricted
