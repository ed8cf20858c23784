package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A project's backend, which calls the server API with one key. Paths are those under {@code /server/v1}. */
public record Server(String url, String project, String key) {
    public Reply get(String path) {
        return request("GET", path, Map.of()).sendTo(url);
    }

    public Reply post(String path) {
        return post(path, Map.of());
    }

    public Reply post(String path, Map<String, ?> body) {
        return request("POST", path, body).sendTo(url);
    }

    public Reply post(String path, Map<String, ?> body, String idempotencyKey) {
        return request("POST", path, body)
                .with("Idempotency-Key", idempotencyKey)
                .sendTo(url);
    }

    public Reply patch(String path, Map<String, ?> body) {
        return request("PATCH", path, body).sendTo(url);
    }

    public Reply delete(String path) {
        return request("DELETE", path, Map.of()).sendTo(url);
    }

    /** A request to change, to race, or to send to one replica. An empty map sends no body. */
    public Request request(String method, String path, Map<String, ?> body) {
        return new Request(
                method,
                "/server/v1" + path,
                Map.of("Content-Type", "application/json", "Authorization", authorization()),
                body.isEmpty() ? "" : Request.JSON.valueToTree(body).toString());
    }

    public String authorization() {
        return "Basic " + Base64.getEncoder().encodeToString((project + ":" + key).getBytes(UTF_8));
    }

    /** A key that this one has made, and a backend that holds it. */
    public record Made(String id, Server server) {}

    public Made makeKey(String... scopes) {
        JsonNode made = post("/keys", Map.of("name", "A test's key", "scopes", List.of(scopes)))
                .ok();
        return new Made(
                made.get("id").asText(),
                new Server(url, project, made.get("secret").asText()));
    }

    /** A backend with a new key that has only these scopes. */
    public Server newKey(String... scopes) {
        return makeKey(scopes).server();
    }
}
