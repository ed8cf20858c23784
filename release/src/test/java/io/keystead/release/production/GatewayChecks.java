package io.keystead.release.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.client.server.OwnerKey;
import io.keystead.devstack.Service;
import io.keystead.release.support.Http;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code deploy/compose/gateway.conf} in front of the production services. */
interface GatewayChecks {
    String PUBLIC_URL = "https://wallet.example.com";

    Production run();

    @Test
    default void theGatewayPassesEveryPrefixButItsPublicPortLeavesOutTheServerApiAndTheConsole() throws IOException {
        try (var gateway = new Gateway(run())) {
            for (Service service : Service.values()) {
                for (String prefix : service.publicPrefixes()) {
                    boolean isPrivate = prefix.equals("/server/") || prefix.equals("/console/");
                    int status = Http.get(run().url(service) + prefix).statusCode();

                    assertThat(reachesAService(gateway.wholeUrl() + prefix))
                            .as(prefix)
                            .isTrue();
                    assertThat(Http.get(gateway.wholeUrl() + prefix).statusCode())
                            .as(prefix)
                            .isEqualTo(status);
                    assertThat(reachesAService(gateway.publicUrl() + prefix))
                            .as(prefix)
                            .isEqualTo(!isPrivate);
                }
            }
            assertThat(List.of("/", "/q/health", "/q/metrics", "/internal/Wallet", "/rpc/../q/health"))
                    .noneMatch(path -> reachesAService(gateway.wholeUrl() + path));
            // nginx and the service read each of these differently, and one of them must refuse it.
            for (String path : List.of(
                    "/rpc/../server/v1/keys",
                    "/server/v1/keys/../../../rpc/",
                    "/%73erver/v1/keys",
                    "//server/v1/keys")) {
                assertThat(Http.get(gateway.publicUrl() + path).statusCode())
                        .as(path)
                        .isEqualTo(404);
            }
        }
    }

    @Test
    default void theGatewayLeavesTheSizeOfABodyToTheServices() throws IOException {
        try (var gateway = new Gateway(run())) {
            String list = "entries: []\n" + ("#" + "x".repeat(1022) + "\n").repeat(15 * 1024);
            HttpResponse<String> imported =
                    Http.send(Http.request(gateway.publicUrl() + "/trustlists/v1/networks/sepolia/lists/0/file")
                            .headers("X-Access-Key", "app-public-key", "Authorization", "Bearer " + run().adminToken)
                            .PUT(BodyPublishers.ofString(list)));

            assertThat(imported.statusCode()).as(imported.body()).isEqualTo(200);
        }
    }

    @Test
    default void behindAPrivateGatewayOwnerKeysSignPublicUrlAndTheConsoleNeedsItsOrigin()
            throws IOException, GeneralSecurityException {
        try (var gateway = new Gateway(run())) {
            String login = newServerKey();
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            KeyPair owner = generator.generateKeyPair();
            String created = Http.send(Http.request(gateway.wholeUrl() + "/server/v1/wallets")
                            .header("Authorization", login)
                            .POST(BodyPublishers.ofString(
                                    "{\"chain_type\":\"ethereum\",\"owner\":{\"public_key\":\"%s\"}}"
                                            .formatted(base64(owner.getPublic().getEncoded())))))
                    .body();
            String path = "/server/v1/wallets/"
                    + Manifests.YAML.readTree(created).required("id").asText() + "/rpc";
            String url = gateway.wholeUrl() + path;

            HttpResponse<String> signed =
                    Http.send(signed(url, PUBLIC_URL + path, owner).header("Authorization", login));
            HttpResponse<String> refused = Http.send(signed(url, url, owner).header("Authorization", login));

            assertThat(signed.statusCode()).as(signed.body()).isEqualTo(200);
            assertThat(refused.statusCode()).isEqualTo(401);
            assertThat(refused.body()).contains("signed_url", PUBLIC_URL + path);

            assertThat(asConsole(gateway, PUBLIC_URL).statusCode()).isEqualTo(401);
            assertThat(asConsole(gateway, gateway.wholeUrl()).body()).contains("Origin is not the console's own");
        }
    }

    private String newServerKey() {
        String key = Tools.run(
                        run().release.resolve("keystead"),
                        "keys",
                        "create",
                        "app",
                        "--scopes",
                        "wallets:write,wallets:sign",
                        "--url",
                        run().url(Service.AUTH),
                        "--secrets",
                        run().secrets)
                .succeeded()
                .replaceFirst("(?sm).*^(keystead_sk_\\S+).*", "$1");
        return "Basic " + base64(("app:" + key).getBytes(UTF_8));
    }

    private static HttpRequest.Builder signed(String url, String signedUrl, KeyPair owner) {
        String body = "{\"method\":\"personal_sign\",\"params\":{\"message\":\"Hello\"}}";
        String expiry = Long.toString(Instant.now().plusSeconds(600).toEpochMilli());
        String canonical = """
                {"body":%s,"headers":{"privy-app-id":"app","privy-request-expiry":"%s"},"method":"POST","url":"%s","version":1}""".formatted(body, expiry, signedUrl);
        String signature = base64(OwnerKey.of(owner.getPrivate()).sign(canonical.getBytes(UTF_8)));
        return Http.request(url)
                .headers("privy-app-id", "app", "privy-request-expiry", expiry)
                .header("privy-authorization-signature", signature)
                .POST(BodyPublishers.ofString(body));
    }

    private static HttpResponse<String> asConsole(Gateway gateway, String origin) {
        return Http.send(Http.request(gateway.wholeUrl() + "/server/v1/users")
                .headers("X-Console-Project", "app", "Origin", origin));
    }

    /** A service sets this header on each reply, and nginx on none of its own. */
    private static boolean reachesAService(String url) {
        return Http.get(url).headers().firstValue("Keystead-Trace-Id").isPresent();
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
