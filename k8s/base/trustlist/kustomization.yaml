apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: trustlist-
labels:
  - includeSelectors: true
    pairs:
      app.kubernetes.io/name: trustlist-service
      app.kubernetes.io/part-of: keystead
resources:
  - ../../template
patches:
  - path: deployment.yaml
