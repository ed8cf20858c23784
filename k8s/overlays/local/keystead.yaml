# See docs/reference/configuration.md. With no networks it signs, but neither sends nor indexes.
publicUrl: http://localhost:8080

projects:
  - id: app
    accessKey: app-public-key
    allowedOrigins: ["*"]
    walletPage: true
    trustlists:
      adminTokenSha256: ${TRUSTLIST_ADMIN_TOKEN_SHA256}
