package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.client.internal.Connection;
import io.keystead.client.internal.Json;
import io.keystead.client.internal.Transport;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends requests of the server API, each once, with the signatures of the owner keys on all but a GET. */
final class ServerApi {
    private static final String IDEMPOTENCY_KEY = "privy-idempotency-key";
    private static final Duration SIGNATURE_LIFETIME = Duration.ofMinutes(5);
    private static final AtomicLong LAST_EXPIRY = new AtomicLong();

    private final Transport transport;
    private final String url;
    private final String projectId;
    private final List<OwnerKey> ownerKeys;

    ServerApi(Transport transport, String url, String projectId, List<OwnerKey> ownerKeys) {
        this.transport = transport;
        this.url = url;
        this.projectId = projectId;
        this.ownerKeys = ownerKeys;
    }

    private record Page<T>(
            @JsonProperty(required = true) List<T> data,
            @Nullable String nextCursor) {}

    private record Signed(int version, String method, String url, JsonNode body, Map<String, String> headers) {}

    ServerApi signedBy(List<OwnerKey> keys) {
        return new ServerApi(transport, url, projectId, keys);
    }

    <T> T get(Route route, Class<T> reply) {
        return send("GET", route, Map.of(), reply);
    }

    <T> T post(Route route, Object body, Class<T> reply) {
        return send("POST", route, body, reply);
    }

    <T> T post(Route route, Object body, String idempotencyKey, Class<T> reply) {
        String key = Connection.require(
                "idempotencyKey", idempotencyKey, "[ -~]{1,255}", "1 to 255 printable ASCII characters");
        return reply.cast(
                call("POST", route, body, Map.of(IDEMPOTENCY_KEY, key), ServerJson.MAPPER.constructType(reply)));
    }

    <T> T send(String method, Route route, Object body, Class<T> reply) {
        return reply.cast(call(method, route, body, Map.of(), ServerJson.MAPPER.constructType(reply)));
    }

    <T> Listing<T> list(Route route, Class<T> item) {
        return list("GET", route, Map.of(), item);
    }

    @SuppressWarnings("unchecked") // The reply is read as a page of that item.
    <T> Listing<T> list(String method, Route route, Object body, Class<T> item) {
        JavaType type = ServerJson.MAPPER.getTypeFactory().constructParametricType(Page.class, item);
        var page = (Page<T>) call(method, route, body, Map.of(), type);
        return new Listing<>(page.data(), page.nextCursor(), cursor -> list(route.with("cursor", cursor), item));
    }

    private Object call(String method, Route route, Object request, Map<String, String> extra, JavaType reply) {
        JsonNode body = ServerJson.MAPPER.valueToTree(request);
        var headers = new HashMap<>(extra);
        if (!ownerKeys.isEmpty() && !method.equals("GET")) {
            headers.put("privy-app-id", projectId);
            headers.put("privy-request-expiry", Long.toString(nextExpiry()));
            var signed =
                    new Signed(1, method, url + route.uri(), body.isEmpty() ? TextNode.valueOf("") : body, headers);
            headers.put("privy-authorization-signature", signatures(signed));
        }
        return transport.call(
                method + " " + route.path(),
                method,
                route.uri(),
                body.isEmpty() ? new byte[0] : Json.write(body),
                headers,
                ServerJson.MAPPER.readerFor(reply));
    }

    /** No two are equal, so that the server does not take a second request with the same content for a replay. */
    private static long nextExpiry() {
        long wanted = Instant.now().plus(SIGNATURE_LIFETIME).toEpochMilli();
        return LAST_EXPIRY.updateAndGet(last -> Math.max(last + 1, wanted));
    }

    private String signatures(Signed request) {
        byte[] payload = ServerJson.canonical(ServerJson.MAPPER.valueToTree(request));
        return ownerKeys.stream()
                .map(key -> Base64.getEncoder().encodeToString(key.sign(payload)))
                .collect(Collectors.joining(","));
    }
}
