# Put your own in place of REGISTRY, VERSION and every example.com, here and in keystead.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: keystead
resources:
  - ../../base
# Uncomment those that you need. docs/operations/deployment.md describes each.
components:
#  - ../../components/private-server-api
#  - ../../components/private-webhooks
#  - ../../components/aws-kms
#  - ../../components/vault
images:
  - {name: keystead-auth-service, newName: REGISTRY/keystead-auth-service, newTag: VERSION}
  - {name: keystead-signing-service, newName: REGISTRY/keystead-signing-service, newTag: VERSION}
  - {name: keystead-trustlist-service, newName: REGISTRY/keystead-trustlist-service, newTag: VERSION}
  - {name: keystead-indexer-service, newName: REGISTRY/keystead-indexer-service, newTag: VERSION}
configMapGenerator:
  - name: keystead-config
    files: [keystead.yaml]
  - name: keystead-mail
    literals:
      - QUARKUS_MAILER_FROM=wallet@example.com
      - QUARKUS_MAILER_HOST=smtp.example.com
      - QUARKUS_MAILER_PORT=465
      - QUARKUS_MAILER_TLS=true
      - QUARKUS_MAILER_LOGIN=REQUIRED
patches:
  - target: {kind: Ingress}
    patch: |
      - op: add
        path: /spec/rules/0/host
        value: wallet.example.com
      - op: add
        path: /spec/tls
        value:
          - {hosts: [wallet.example.com], secretName: keystead-tls}
