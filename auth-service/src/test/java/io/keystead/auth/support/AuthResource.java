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
    private FakeStarknet starknet;

    @Override
    protected void startParts() {
        mail = keep(new MailServer());
        signing = keep(new FakeSigning());
        provider = keep(new FakeProvider());
        starknet = keep(new FakeStarknet());
        oidc = keep(LocalOidc.start());
    }

    @Override
    protected String configYaml() {
        return """
                publicUrl: PUBLIC_URL
                trustedProxies: [127.0.0.0/8]
                webhooks: {privateAddresses: [127.0.0.1], timeout: 30s}
                outbound: {timeout: 30s, attempts: 2, firstDelay: 10ms}
                starknetNetworks: [{name: sepolia-starknet, chainId: SN_SEPOLIA, rpcUrls: ["STARKNET_NODE"]}]
                paradex:
                  project: dev
                  chainId: PRIVATE_SN_POTC_SEPOLIA
                  l1ChainId: 11155111
                  accountProxyHash: "0x3530cc4759d78042f1b543bf797f5f3d647cde0388c33734cf91b7f7b9314a9"
                  accountHash: "0x41cb0280ebadaa75f996d8d92c6f265f6d040bb3ba442e5f86a554f1765244e"
                  singleUse: true
                projects:
                  - id: dev
                    name: "Dev <b>& Co</b>"
                    accessKey: dev-access-key
                    allowedOrigins: ["https://app.example.test"]
                    redirectUris: ["DEV_APP"]
                    jwt: {issuer: "FAKE/app", audience: fake-client, jwksUrl: "FAKE/app/jwks", maxAge: 30m}
                    limits:
                      projectRequestsPerMinute: 1000000
                      addressRequestsPerMinute: 1000000
                      credentialRequestsPerMinute: 1000000
                      addressCodesPerMinute: 1000000
                      codesPerHour: 10
                      wrongGuessesPerDay: 12
                      credentialLifetime: 10d
                    starknet: &starknet
                      network: sepolia-starknet
                      domainName: Harbor
                      templates:
                        - {name: Login, login: true, fields: [{name: username, type: shortstring}]}
                        - name: Transfer
                          knownUsersOnly: true
                          fields: [{name: legs, type: "Leg*"}]
                          structs: [{name: Leg, fields: [{name: to, type: ContractAddress}, {name: amount, type: u256}]}]
                    oidcProviders:
                      - {issuer: "MOCK", clientId: mock-client}
                      - {issuer: "MOCK", clientId: mock-confidential, clientSecret: mock-secret}
                      - {issuer: "FAKE/plain", clientId: fake-client, clientSecret: "s3:cr+et"}
                      - {issuer: "FAKE/second", clientId: fake-client}
                      - {issuer: "FAKE/strict", clientId: fake-client, requireNonce: true}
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
                    jwt:
                      issuer: "FAKE/pem"
                      audience: fake-client
                      publicKeys: ["PEM_KEY"]
                      subjectClaim: uid
                      requireNonce: true
                    starknet: *starknet
                  - {id: strict, accessKey: strict-access-key, strictRequests: true}
                  - {id: by-address, accessKey: by-address-access-key, limits: {addressRequestsPerMinute: 2}}
                  - {id: by-key, accessKey: by-key-access-key, limits: {serverKeyRequestsPerMinute: 2}}
                  - {id: by-codes, accessKey: by-codes-access-key, limits: {addressCodesPerMinute: 2}}
                  - id: by-reads
                    accessKey: by-reads-access-key
                    limits: {addressReadsPerMinute: 2, projectReadsPerMinute: 3}
                  - {id: by-project, accessKey: by-project-access-key, limits: {projectRequestsPerMinute: 2}}
                  - {id: by-credential, accessKey: by-credential-access-key, limits: {credentialRequestsPerMinute: 3}}
                """.replace("PUBLIC_URL", PUBLIC_URL)
                .replace("STARKNET_NODE", starknet.url())
                .replace("DEV_APP", APP)
                .replace("OTHER_APP", OTHER_APP)
                .replace("MOCK", oidc.issuer())
                .replace("FAKE", provider.url())
                .replace("PEM_KEY", provider.pem("pem"));
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of(
                "keystead.auth.secret",
                SECRET,
                "keystead.signing.url",
                signing.url(),
                "quarkus.http.read-timeout",
                "8s",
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
