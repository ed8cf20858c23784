# Gives signing-service an IAM role on EKS, for a master key under AWS KMS. See docs/operations/master-keys.md.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - service-account.yaml
patches:
  - target: {kind: Deployment, name: signing-service}
    patch: |
      - {op: add, path: /spec/template/spec/serviceAccountName, value: keystead-signing}
