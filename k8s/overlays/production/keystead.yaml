# See docs/reference/configuration.md. Each ${NAME} is a key of the Secret keystead-variables.
publicUrl: https://wallet.example.com
# The addresses of the ingress controller's pods.
trustedProxies: [10.0.0.0/8]

projects:
  - id: app
    accessKey: app-public-key
    allowedOrigins: [https://app.example.com]
    sponsorship:
      - {network: sepolia, projectPerDay: 0.5, userPerDay: 0.01}
    trustlists:
      adminTokenSha256: ${TRUSTLIST_ADMIN_TOKEN_SHA256}

networks:
  - name: sepolia
    chainId: 11155111
    rpcUrls: ["${SEPOLIA_RPC_URL}"]
    relayer:
      delegate: ${SEPOLIA_DELEGATE}
    indexer:
      # Set it to the chain's height at your first start.
      startBlock: 0
