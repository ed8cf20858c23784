package io.keystead.client.server;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The project's server keys. */
public final class KeysClient {
    private final ServerApi api;

    KeysClient(ServerApi api) {
        this.api = api;
    }

    /**
     * What a revocation covered.
     *
     * @param cancelled how many approval requests, quotes and unsigned payments this request cancelled
     */
    public record Revocation(List<ServerKey> revoked, int cancelled) {}

    private record Create(
            String name, Set<Scope> scopes, @Nullable Instant expiresAt) {}

    private record Rotate(long overlapSeconds, @Nullable Instant expiresAt) {}

    private record Revoke(boolean withDescendants) {}

    /** Makes a key that lasts as long as this client's own. */
    public ServerKey create(String name, Set<Scope> scopes) {
        return api.post(Route.of("keys"), new Create(name, scopes, null), ServerKey.class);
    }

    public ServerKey create(String name, Set<Scope> scopes, Instant expiresAt) {
        return api.post(Route.of("keys"), new Create(name, scopes, expiresAt), ServerKey.class);
    }

    public ServerKey get(String id) {
        return api.get(Route.of("keys", id), ServerKey.class);
    }

    /** Newest first, with those that have ended. */
    public Listing<ServerKey> list() {
        return api.list(Route.of("keys"), ServerKey.class);
    }

    /** Answers a new key with the old one's expiry. The old one works until the overlap ends. */
    public ServerKey rotate(String id, Duration overlap) {
        return api.post(Route.of("keys", id, "rotate"), new Rotate(overlap.toSeconds(), null), ServerKey.class);
    }

    public ServerKey rotate(String id, Duration overlap, Instant expiresAt) {
        return api.post(Route.of("keys", id, "rotate"), new Rotate(overlap.toSeconds(), expiresAt), ServerKey.class);
    }

    public Revocation revoke(String id) {
        return api.post(Route.of("keys", id, "revoke"), new Revoke(false), Revocation.class);
    }

    /** For a stolen key: also revokes every key that came of it. */
    public Revocation revokeWithDescendants(String id) {
        return api.post(Route.of("keys", id, "revoke"), new Revoke(true), Revocation.class);
    }
}
