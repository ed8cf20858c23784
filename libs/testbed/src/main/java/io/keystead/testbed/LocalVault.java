package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A real Vault in development mode, whose transit engine has the key {@link #KEY}. */
public final class LocalVault implements AutoCloseable {
    public static final String PROGRAM = "vault";
    public static final String KEY = "keystead";
    public static final String ROOT_TOKEN = "root-of-a-test";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path folder = Folders.temporary("vault");
    private final ChildProcess process;
    private final String url;
    private final HttpClient http;

    /** A new master key: in base64, and as Vault has encrypted it. */
    public record DataKey(String plaintext, String ciphertext) {}

    private LocalVault(boolean tls) {
        int port = twoFreePorts();
        url = (tls ? "https://" : "http://") + Loopback.HOST + ":" + port;
        var command = new ProcessBuilder(
                Programs.tool(PROGRAM).orElseThrow().toString(),
                "server",
                tls ? "-dev-tls" : "-dev",
                "-dev-tls-cert-dir=" + (tls ? folder : ""),
                "-dev-no-store-token",
                "-dev-root-token-id=" + ROOT_TOKEN,
                "-dev-listen-address=" + Loopback.HOST + ":" + port);
        command.environment().clear();
        command.environment().put("HOME", folder.toString());
        process = new ChildProcess(PROGRAM, command, folder.resolve("log"));
        process.awaitReady(() -> process.output().contains("Root Token:"), Duration.ofMinutes(1));
        http = tls ? trusting(caFile()) : HttpClient.newHttpClient();
        write("sys/mounts/transit", Map.of("type", "transit"));
        write("transit/keys/" + KEY, Map.of());
        write(
                "sys/policies/acl/keystead",
                Map.of("policy", "path \"transit/decrypt/" + KEY + "\" { capabilities = [\"update\"] }"));
    }

    public static LocalVault start() {
        return new LocalVault(false);
    }

    public static LocalVault startWithTls() {
        return new LocalVault(true);
    }

    public String url() {
        return url;
    }

    public Path caFile() {
        return folder.resolve("vault-ca.pem");
    }

    public DataKey newDataKey() {
        JsonNode key = write("transit/datakey/plaintext/" + KEY, Map.of()).path("data");
        return new DataKey(
                key.path("plaintext").asText(), key.path("ciphertext").asText());
    }

    /** A token that may only decrypt with {@link #KEY}. */
    public String newToken() {
        return write("auth/token/create", Map.of("policies", List.of("keystead"), "no_default_policy", true))
                .at("/auth/client_token")
                .asText();
    }

    public void revoke(String token) {
        write("auth/token/revoke", Map.of("token", token));
    }

    public List<String> keyNames() {
        return send("LIST", "transit/keys", Map.of())
                .at("/data/keys")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** As the root token. The path is what follows {@code /v1/}. */
    public JsonNode write(String path, Map<String, ?> body) {
        return send("POST", path, body);
    }

    @Override
    public void close() {
        process.kill();
        Folders.delete(folder);
    }

    private JsonNode send(String method, String path, Map<String, ?> body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/v1/" + path))
                .header("X-Vault-Token", ROOT_TOKEN)
                .timeout(Duration.ofSeconds(30))
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(
                                JSON.valueToTree(body).toString()))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException("Vault refused " + path + ": " + response.body());
        }
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Vault also listens on the port after its own. */
    private static int twoFreePorts() {
        int first = Loopback.freePort();
        for (int next = Loopback.freePort(); next != first + 1; next = Loopback.freePort()) {
            first = next;
        }
        return first;
    }

    private static HttpClient trusting(Path authority) {
        try (InputStream pem = Files.newInputStream(authority)) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            store.setCertificateEntry(
                    "vault", CertificateFactory.getInstance("X.509").generateCertificate(pem));
            var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, trust.getTrustManagers(), null);
            return HttpClient.newBuilder().sslContext(tls).build();
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
