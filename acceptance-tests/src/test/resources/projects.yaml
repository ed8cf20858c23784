# Merged over the local stack's own settings. Both of its projects are sponsored, and fee options need one that is not.
projects:
  - id: unsponsored
    accessKey: unsponsored-access-key
    policy: monitor
  # Enforced, with times short enough to wait for.
  - id: hasty
    accessKey: hasty-access-key
    oidcProviders: [{issuer: "${LOCAL_OIDC_ISSUER}", clientId: keystead-local}]
    redirectUris: [http://localhost:3000/callback]
    limits: {approvalsPerHour: 6}
    trustlists: {adminToken: hasty-admin-token, timelock: 0s, securityPeriod: 4s}
    walletPage: true
    allowedOrigins: [https://app.example.com]
