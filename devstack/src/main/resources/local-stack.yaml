# The local stack's projects and networks. The stack sets the LOCAL_ variables when it starts the services.
publicUrl: ${LOCAL_URL}
trustedProxies: [127.0.0.1]
webhooks:
  privateAddresses: [127.0.0.0/8, "::1"]

projects:
  - id: dev
    name: Keystead Dev
    accessKey: dev-access-key
    policy: monitor
    approvers: [approver@example.com]
    walletPage: true
    connectors: {enabled: true}
    allowedOrigins: ["*"]
    redirectUris: &redirects
      - ${LOCAL_URL}/oidc/callback
      - http://localhost:3000/callback
      - http://localhost:5173/callback
      - http://127.0.0.1:3000/callback
      - http://127.0.0.1:5173/callback
    oidcProviders: &providers
      - issuer: ${LOCAL_OIDC_ISSUER}
        clientId: keystead-local
        name: a test account
    jwt:
      issuer: ${LOCAL_OIDC_ISSUER}
      audience: dev
      jwksUrl: ${LOCAL_OIDC_ISSUER}/jwks
    trustLinkedAccounts: true
    limits:
      projectRequestsPerMinute: 1000000000
      credentialRequestsPerMinute: 1000000000
      addressRequestsPerMinute: 1000000000
      serverKeyRequestsPerMinute: 1000000000
      addressCodesPerMinute: 1000000000
      addressReadsPerMinute: 1000000000
      projectReadsPerMinute: 1000000000
      codesPerHour: 1000000
      wrongGuessesPerDay: 1000000
      walletsPerUser: 1000000
    sponsorship:
      - {network: local, projectPerDay: 1000000, userPerDay: 1000000}
    trustlists:
      adminToken: dev-admin-token
    # At the test provider's form, type admin, support or viewer.
    console: &console
      oidcProvider:
        issuer: ${LOCAL_OIDC_ISSUER}
        clientId: keystead-console
        name: a test account
      staff:
        - {email: admin@example.com, role: admin, subject: admin}
        - {email: support@example.com, role: support, subject: support}
        - {email: viewer@example.com, role: viewer, subject: viewer}

  - id: guarded
    name: Keystead Guarded
    accessKey: guarded-access-key
    policy: enforce
    approvers: [approver@example.com]
    walletPage: true
    connectors: {enabled: true}
    allowedOrigins: ["*"]
    redirectUris: *redirects
    oidcProviders: *providers
    jwt:
      issuer: ${LOCAL_OIDC_ISSUER}
      audience: guarded
      jwksUrl: ${LOCAL_OIDC_ISSUER}/jwks
    sponsorship:
      - {network: local, projectPerDay: 1000, userPerDay: 10}
    trustlists:
      adminToken: guarded-admin-token
    console: *console

networks:
  - name: local
    chainId: 31337
    rpcUrls: ["${LOCAL_RPC_URL}"]
    # anvil mines only when it has a transaction, so a second confirmation might never come.
    confirmations: 1
    pollInterval: 200ms
    relayer:
      delegate: ${LOCAL_DELEGATE}
      feeRecipient: ${LOCAL_FEE_RECIPIENT}
      maxKeys: 16
      funding: {targetBalance: 5, dailyLimit: 1000}
    tokens:
      - symbol: TEST
        name: Test Token
        address: ${LOCAL_TOKEN}
        decimals: 6
        perNative: 2000
      - symbol: USDC
        name: USD Coin
        address: ${LOCAL_USDC}
        decimals: 6
    indexer:
      follow: all
      startBlock: 0
      refreshInterval: 5s

paradex:
  project: dev
  chainId: PRIVATE_SN_POTC_SEPOLIA
  l1ChainId: 11155111
  accountProxyHash: "0x3530cc4759d78042f1b543bf797f5f3d647cde0388c33734cf91b7f7b9314a9"
  accountHash: "0x41cb0280ebadaa75f996d8d92c6f265f6d040bb3ba442e5f86a554f1765244e"
