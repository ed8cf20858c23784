package io.keystead.auth.support;

import io.keystead.testbed.LocalOidc;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceResource;
import java.util.Map;

/** Everything around auth-service. Every issuer is on loopback, the presets' too. */
public class AuthResource extends ServiceResource {
    public static final String PUBLIC_URL = "http://127.0.0.1:8080";
    public static final String SECRET = "dev-auth-secret-for-tests-only";
    public static final String APP = "https://app.example.test/back";
    public static final String OTHER_APP = "https://other.example.test/back?from=relay";

    private MailServer mail;
    private FakeSigning signing;
    private FakeProvider provider;
    private LocalOidc oidc;

    @Override
    protected void startParts() {
        mail = keep(new MailServer());
        signing = keep(new FakeSigning());
        provider = keep(new FakeProvider());
        oidc = keep(LocalOidc.start());
    }

    @Override
    protected String configYaml() {
        return """
                publicUrl: PUBLIC_URL
                trustedProxies: [127.0.0.0/8]
                outbound: {timeout: 30s, attempts: 2, firstDelay: 10ms}
                projects:
                  - id: dev
                    name: "Dev <b>& Co</b>"
                    accessKey: dev-access-key
                    allowedOrigins: ["https://app.example.test"]
                    redirectUris: ["DEV_APP"]
                    limits:
                      projectRequestsPerMinute: 1000000
                      addressRequestsPerMinute: 1000000
                      credentialRequestsPerMinute: 1000000
                      addressCodesPerMinute: 1000000
                      codesPerHour: 10
                      wrongGuessesPerDay: 12
                      credentialLifetime: 10d
                    oidcProviders:
                      - {issuer: "MOCK", clientId: mock-client}
                      - {issuer: "MOCK", clientId: mock-confidential, clientSecret: mock-secret}
                      - {issuer: "FAKE/plain", clientId: fake-client, clientSecret: "s3:cr+et"}
                      - {issuer: "FAKE/second", clientId: fake-client}
                      - {issuer: "FAKE/rotating", clientId: fake-client}
                      - {issuer: "FAKE/down", clientId: fake-client}
                      - {issuer: "FAKE/moved", clientId: fake-client}
                      - {issuer: "FAKE/impostor", clientId: fake-client}
                      - {preset: google, issuer: "FAKE/google", clientId: fake-client}
                      - {preset: microsoft, issuer: "FAKE/common/v2.0", clientId: fake-client}
                      - {preset: apple, issuer: "FAKE/apple", clientId: fake-client, clientSecret: apple-secret}
                  - id: other
                    accessKey: other-access-key
                    allowedOrigins: ["https://other.example.test"]
                    redirectUris: ["OTHER_APP"]
                  - {id: by-address, accessKey: by-address-access-key, limits: {addressRequestsPerMinute: 2}}
                  - {id: by-codes, accessKey: by-codes-access-key, limits: {addressCodesPerMinute: 2}}
                  - {id: by-project, accessKey: by-project-access-key, limits: {projectRequestsPerMinute: 2}}
                  - {id: by-credential, accessKey: by-credential-access-key, limits: {credentialRequestsPerMinute: 3}}
                """.replace("PUBLIC_URL", PUBLIC_URL)
                .replace("DEV_APP", APP)
                .replace("OTHER_APP", OTHER_APP)
                .replace("MOCK", oidc.issuer())
                .replace("FAKE", provider.url());
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of(
                "keystead.auth.secret",
                SECRET,
                "keystead.signing.url",
                signing.url(),
                "quarkus.http.host",
                Loopback.HOST,
                "quarkus.mailer.host",
                Loopback.HOST,
                "quarkus.mailer.port",
                Integer.toString(mail.port()),
                "quarkus.mailer.from",
                "wallet@example.test",
                "quarkus.mailer.start-tls",
                "DISABLED");
    }
}
