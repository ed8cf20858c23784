package io.keystead.auth.serverkeys;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.events.Event;
import io.keystead.platform.internal.ServerScope;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is announced about server keys, keyed by the key's id. */
final class KeyEvents {
    private static final String TOPIC = "keystead.users";

    private KeyEvents() {}

    record Created(
            String projectId,
            UUID keyId,
            String name,
            Set<ServerScope> scopes,
            @Nullable Instant expiresAt,
            String createdBy) {}

    record Rotated(String projectId, UUID keyId, UUID replacedBy, Instant expiresAt, String rotatedBy) {}

    record Revoked(String projectId, UUID keyId, String revokedBy) {}

    static Event created(ServerKey key, Actor actor) {
        return new Event(
                TOPIC,
                "server-key.created",
                key.id.toString(),
                new Created(key.projectId, key.id, key.name, key.grantedScopes(), key.expiresAt, actor.name()));
    }

    static Event rotated(ServerKey old, Actor actor) {
        return new Event(
                TOPIC,
                "server-key.rotated",
                old.id.toString(),
                new Rotated(
                        old.projectId,
                        old.id,
                        requireNonNull(old.replacedBy),
                        requireNonNull(old.expiresAt),
                        actor.name()));
    }

    static Event revoked(ServerKey key, Actor actor) {
        return new Event(
                TOPIC, "server-key.revoked", key.id.toString(), new Revoked(key.projectId, key.id, actor.name()));
    }
}
