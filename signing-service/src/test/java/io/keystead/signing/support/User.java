package io.keystead.signing.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.testbed.ServiceResource;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;

/** A signed-in user, as auth-service presents one. */
public record User(Caller caller) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static User of(String project) {
        return new User(new Caller(project, UUID.randomUUID(), "0xcredential", Scope.FULL, "owner@example.com"));
    }

    public User scoped(Scope scope) {
        return new User(new Caller(caller.projectId(), caller.userId(), "0xsession", scope, caller.guardianEmail()));
    }

    public TestWallet newWallet(Chain chain) {
        JsonNode wallet = call("CreateWallet", Map.of("type", "ethereum")).ok().get("wallet");
        return new TestWallet(
                this, chain, wallet.get("id").asText(), wallet.get("address").asText());
    }

    public Reply call(String method, Object body) {
        return post("/internal/Wallet/" + method, Json.text(body));
    }

    public Reply post(String path, String body) {
        return send(request(path)
                .header("Keystead-Caller-Secret", ServiceResource.AUTH_CALLER_SECRET)
                .header("Keystead-Caller", Json.text(caller))
                .header("Keystead-Project", caller.projectId())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public static HttpRequest.Builder request(String path) {
        String port = ConfigProvider.getConfig().getValue("quarkus.http.test-port", String.class);
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(30));
    }

    public static Reply send(HttpRequest.Builder request) {
        HttpResponse<String> response = exchange(request);
        return new Reply(response.statusCode(), Json.readTrusted(response.body(), JsonNode.class));
    }

    public static String get(String path) {
        return exchange(request(path)).body();
    }

    private static HttpResponse<String> exchange(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
