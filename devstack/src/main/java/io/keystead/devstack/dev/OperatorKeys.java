package io.keystead.devstack.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Manages server keys as the operator, on auth-service's own port. Only a token that is derived from the secret is sent. */
public final class OperatorKeys {
    private static final String HMAC = "HmacSHA256";
    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String token;

    /** @param authSecret the service's {@code KEYSTEAD_AUTH_SECRET} */
    public OperatorKeys(String url, String authSecret) {
        this.url = url.replaceFirst("/+$", "");
        this.token = token(authSecret.strip());
    }

    /** Gives each project of a local stack the key {@code PROJECT-server-key}, unless it has had it before. */
    public void addLocalKeys() {
        post("/q/local-server-keys", JSON.createObjectNode());
    }

    /** The answer has the key's {@code secret}, which nothing shows again. */
    public JsonNode create(String project, String name, List<String> scopes, Optional<Instant> expiry) {
        ObjectNode body = JSON.createObjectNode().put("name", name);
        body.set("scopes", JSON.valueToTree(scopes));
        expiry.ifPresent(time -> body.put("expires_at", time.toEpochMilli()));
        return post(keysOf(project), body);
    }

    /** Every key that the project has had, newest first. */
    public List<JsonNode> list(String project) {
        var keys = new ArrayList<JsonNode>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page = send(request(keysOf(project) + "?limit=100&cursor=" + cursor));
            page.path("data").forEach(keys::add);
            cursor = page.path("next_cursor").textValue();
        }
        return keys;
    }

    public JsonNode revoke(String project, String id, boolean withDescendants) {
        return post(
                keysOf(project) + "/" + URLEncoder.encode(id, UTF_8) + "/revoke",
                JSON.createObjectNode().put("with_descendants", withDescendants));
    }

    private static String keysOf(String project) {
        return "/q/projects/" + URLEncoder.encode(project, UTF_8) + "/server-keys";
    }

    private JsonNode post(String path, JsonNode body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token);
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            JsonNode body = response.body().startsWith("{") ? JSON.readTree(response.body()) : JSON.createObjectNode();
            if (body.isEmpty() || body.path("error").asText().equals("WebrpcBadRoute")) {
                throw new StackException(
                        url + " does not manage server keys. It must be auth-service's own port, and not the gateway.");
            }
            if (response.statusCode() != 200) {
                throw new StackException(body.path("message").asText());
            }
            return body;
        } catch (IOException e) {
            throw new StackException(
                    "auth-service did not answer at " + url + " ("
                            + e.getClass().getSimpleName() + ").",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("The request was interrupted.", e);
        }
    }

    private static String token(String authSecret) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(authSecret.getBytes(UTF_8), HMAC));
            return Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(mac.doFinal("operator\nserver keys".getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
