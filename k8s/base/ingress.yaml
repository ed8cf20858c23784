# The public prefixes and nothing else: /internal/ and /q/ are on the same ports, and must stay inside.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: keystead
  annotations:
    # A trustlist's file may have 16 MiB, and ingress-nginx allows 1 MiB unless told otherwise.
    nginx.ingress.kubernetes.io/proxy-body-size: 17m
spec:
  rules:
    - http:
        paths:
          - path: /rpc
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /v1
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /.well-known
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /oidc
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /wallet
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /agent
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /console
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /server
            pathType: Prefix
            backend:
              service: {name: auth-service, port: {name: http}}
          - path: /trustlists
            pathType: Prefix
            backend:
              service: {name: trustlist-service, port: {name: http}}
          - path: /indexer
            pathType: Prefix
            backend:
              service: {name: indexer-service, port: {name: http}}
          - path: /mcp
            pathType: Prefix
            backend:
              service: {name: indexer-service, port: {name: http}}
