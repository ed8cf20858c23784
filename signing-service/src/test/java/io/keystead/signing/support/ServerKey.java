package io.keystead.signing.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.keystead.testbed.ServiceResource;
import java.net.http.HttpRequest;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** A project's backend, as auth-service presents one. Paths are those below {@code /server}. */
public record ServerKey(String project, UUID id, Set<ServerScope> scopes) {
    public static ServerKey of(String project) {
        return new ServerKey(project, UUID.randomUUID(), EnumSet.allOf(ServerScope.class));
    }

    public ServerKey with(ServerScope... only) {
        return new ServerKey(project, id, Set.of(only));
    }

    public Reply get(String path) {
        return send(request("GET", path, null), "");
    }

    public Reply post(String path, Object body) {
        return post(path, body, null);
    }

    public Reply post(String path, Object body, String idempotencyKey) {
        return send(request("POST", path, idempotencyKey), Json.text(body));
    }

    public Reply call(String method, String path, Object body) {
        return send(request(method, path, null), body == null ? "" : Json.text(body));
    }

    public static ServerCaller.Request request(String method, String path, String idempotencyKey) {
        return new ServerCaller.Request(
                method, "http://127.0.0.1:1/server" + path, null, idempotencyKey, null, null, null);
    }

    public Reply send(ServerCaller.Request request, String body) {
        String path = request.url().substring(request.url().indexOf("/server/"));
        return User.send(internal("/internal" + path)
                .header(ServerCaller.HEADER, new ServerCaller(project, id, scopes, request).toHeader())
                .method(request.method(), HttpRequest.BodyPublishers.ofString(body)));
    }

    public JsonNode revoke() {
        return User.send(internal("/internal/server-keys/revoked")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                Json.text(Map.of("projectId", project, "keyId", id)))))
                .ok();
    }

    private static HttpRequest.Builder internal(String path) {
        return User.request(path)
                .header("Keystead-Caller-Secret", ServiceResource.AUTH_CALLER_SECRET)
                .header("Content-Type", "application/json");
    }
}
