# Merged over the local stack's own settings. Both of its projects are sponsored, and fee options need one that is not.
networks:
  - {name: local, explorerUrl: "https://explorer.example.com"}
projects:
  - id: unsponsored
    accessKey: unsponsored-access-key
    console: &console
      oidcProvider: &staff-provider {issuer: "${LOCAL_OIDC_ISSUER}", clientId: keystead-console, name: a test account}
      staff:
        - {email: admin@example.com, role: admin, subject: admin}
        - {email: support@example.com, role: support, subject: support}
    walletPage: true
    connectors: {enabled: true, redirectHosts: [Chat.Example.com, "myapp:"]}
    policy: monitor
  # Enforced, with times short enough to wait for.
  - id: hasty
    accessKey: hasty-access-key
    console: *console
    jwt: {issuer: "${LOCAL_OIDC_ISSUER}", audience: hasty, jwksUrl: "${LOCAL_OIDC_ISSUER}/jwks"}
    oidcProviders: [{issuer: "${LOCAL_OIDC_ISSUER}", clientId: keystead-local}]
    redirectUris: [http://localhost:3000/callback]
    limits: {approvalsPerHour: 6}
    trustlists: {adminToken: hasty-admin-token, timelock: 0s, securityPeriod: 4s}
    walletPage: true
    allowedOrigins: [https://app.example.com]
  - id: allowing
    accessKey: allowing-access-key
    allowedOrigins: ["*"]
    walletPage: true
    name: Sunny Shop
    # Too light for text on white.
    color: "#ffcc00"
    logo: data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHZpZXdCb3g9IjAgMCA4IDgiPjxjaXJjbGUgY3g9IjQiIGN5PSI0IiByPSI0IiBmaWxsPSIjZmMwIi8+PHBhdGggZD0iTTQgMmwyIDRIMnoiLz48L3N2Zz4=
    approvers: [approver@example.com]
    limits: {approvalsPerHour: 1000}
    sponsorship: [{network: local, projectPerDay: 1000, userPerDay: 1000}]
    allowances: [{network: local, token: TEST, amount: 500, period: 1d, serverWalletsTotal: 800}]
  # Enforced, with staff of every kind. The browser suite puts a passkey in the placeholder's place.
  - id: desk
    name: Harbour Pay
    accessKey: desk-access-key
    approvers: [desk-approver@example.com]
    allowances: [{network: local, token: TEST, amount: 500, period: 1d}]
    limits: {approvalsPerHour: 1000, addressCodesPerMinute: 1000}
    sponsorship: [{network: local, projectPerDay: 100, userPerDay: 10}]
    trustlists: {adminToken: desk-admin-token}
    console:
      oidcProvider: *staff-provider
      staff:
        - {email: admin@example.com, role: admin, subject: admin}
        - {email: support@example.com, role: support, subject: support}
        - {email: viewer@example.com, role: viewer, subject: viewer}
        - {email: by-email@example.com, role: viewer}
        - {email: by-passkey@example.com, role: support, passkeys: [AAAAAAAAAAAAAAAAAAAAAAABplaceholderForAPasskey00]}
  - id: strict
    accessKey: strict-access-key
    policy: monitor
    strictRequests: true
    sponsorship: [{network: local, projectPerDay: 1000, userPerDay: 1000}]
  # Its budget covers no fee.
  - id: penniless
    accessKey: penniless-access-key
    sponsorship: [{network: local, projectPerDay: 0.000000000000001, userPerDay: 0.000000000000001}]
  # For generated requests, which must meet no limit and disturb no other test.
  - id: generated
    accessKey: generated-access-key
    console: *console
    jwt: {issuer: "${LOCAL_OIDC_ISSUER}", audience: generated, jwksUrl: "${LOCAL_OIDC_ISSUER}/jwks"}
    approvers: [generated-approver@example.com]
    policy: monitor
    walletPage: true
    connectors: {enabled: true}
    oidcProviders: [{issuer: "${LOCAL_OIDC_ISSUER}", clientId: keystead-local}]
    redirectUris: [http://127.0.0.1:3000/callback]
    limits:
      projectRequestsPerMinute: 1000000
      credentialRequestsPerMinute: 1000000
      addressRequestsPerMinute: 1000000
      serverKeyRequestsPerMinute: 1000000
      addressCodesPerMinute: 1000000
      addressReadsPerMinute: 1000000
      projectReadsPerMinute: 1000000
      codesPerHour: 1000000
      wrongGuessesPerDay: 1000000
      walletsPerUser: 1000000
      approvalsPerHour: 1000000
    sponsorship: [{network: local, projectPerDay: 1000, userPerDay: 1000}]
    trustlists: {adminToken: generated-admin-token, timelock: 0s}
  # Enforced, with an allowance, for a thief who holds its server key.
  - id: robbed
    accessKey: robbed-access-key
    console: *console
    approvers: [finance@example.com]
    allowances: [{network: local, token: TEST, amount: 500, period: 1d}]
    limits: {approvalsPerHour: 1000}
    sponsorship: [{network: local, projectPerDay: 1000, userPerDay: 10}]
