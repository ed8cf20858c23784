# It has no backup. Add one before it holds a wallet: see docs/operations/security.md.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: keystead-db
spec:
  instances: 3
  storage: {size: 50Gi}
  resources:
    requests: {cpu: "2", memory: 4Gi}
    limits: {memory: 4Gi}
  bootstrap:
    initdb: {database: keystead, owner: keystead}
  postgresql:
    parameters:
      max_connections: "600"
      shared_buffers: 1GB
    # A failover must not lose a new wallet's key, or forget a spent nonce.
    synchronous: {method: any, number: 1, failoverQuorum: true}
    pg_hba:
      - hostnossl all all all reject
  managed:
    roles:
      - name: keystead_auth
        login: true
        passwordSecret: {name: keystead-db-auth}
      - name: keystead_signing
        login: true
        passwordSecret: {name: keystead-db-signing}
      - name: keystead_trustlist
        login: true
        passwordSecret: {name: keystead-db-trustlist}
      - name: keystead_indexer
        login: true
        passwordSecret: {name: keystead-db-indexer}
---
# Each user owns one schema, and has no right to any other.
apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: keystead
spec:
  cluster: {name: keystead-db}
  name: keystead
  owner: keystead
  schemas:
    - {name: auth, owner: keystead_auth}
    - {name: signing, owner: keystead_signing}
    - {name: trustlist, owner: keystead_trustlist}
    - {name: indexer, owner: keystead_indexer}
