# Takes the server API and the console off the public Ingress, and adds a second Ingress that has every prefix.
# Both must have the host of publicUrl. See docs/operations/deployment.md.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - ingress.yaml
patches:
  - target: {kind: Ingress, name: keystead}
    patch: |
      - {op: test, path: /spec/rules/0/http/paths/7/path, value: /server}
      - {op: remove, path: /spec/rules/0/http/paths/7}
      - {op: test, path: /spec/rules/0/http/paths/6/path, value: /console}
      - {op: remove, path: /spec/rules/0/http/paths/6}
