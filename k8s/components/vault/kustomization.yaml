# Lets signing-service use a Vault in this cluster, for a master key under its transit engine. See docs/operations/master-keys.md.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - network.yaml
patches:
  - target: {kind: Deployment, name: signing-service}
    # A whole folder, as a subPath would never show a renewed token.
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/volumeMounts/-
        value: {name: vault, mountPath: /etc/keystead/vault, readOnly: true}
      - op: add
        path: /spec/template/spec/volumes/-
        value: {name: vault, secret: {secretName: keystead-vault, defaultMode: 288}} # 0440
