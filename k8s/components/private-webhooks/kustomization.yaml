# Lets webhooks reach backends in this cluster. Also list their addresses as webhooks.privateAddresses in keystead.yaml.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - network.yaml
