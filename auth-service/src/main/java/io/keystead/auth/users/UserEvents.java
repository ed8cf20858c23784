package io.keystead.auth.users;

import io.keystead.platform.events.Event;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import java.time.Instant;
import java.util.UUID;

/** What goes to the users topic, keyed by user. Events name no email address or OIDC subject. */
public final class UserEvents {
    private static final String TOPIC = "keystead.users";

    private UserEvents() {}

    record Created(String projectId, UUID userId, String identityType) {}

    record IdentityChanged(String projectId, UUID userId, UUID identityId, String identityType) {}

    record Granted(String projectId, UUID userId, String credentialId, Scope scope, Instant expiresAt) {}

    record Revoked(String projectId, UUID userId, String credentialId, String revokedBy) {}

    static Event created(String projectId, UUID userId, String identityType) {
        return new Event(TOPIC, "user.created", userId.toString(), new Created(projectId, userId, identityType));
    }

    static Event linked(UserIdentity identity) {
        return about("identity.linked", identity);
    }

    static Event unlinked(UserIdentity identity) {
        return about("identity.unlinked", identity);
    }

    private static Event about(String type, UserIdentity identity) {
        return new Event(
                TOPIC,
                type,
                identity.userId.toString(),
                new IdentityChanged(identity.projectId, identity.userId, identity.id, identity.type));
    }

    public static Event granted(String projectId, UUID userId, String credentialId, Scope scope, Instant expiresAt) {
        return new Event(
                TOPIC,
                "credential.granted",
                userId.toString(),
                new Granted(projectId, userId, credentialId, scope, expiresAt));
    }

    public static Event revoked(Caller revoker, String credentialId) {
        return revoked(revoker.projectId(), revoker.userId(), credentialId, revoker.credentialId());
    }

    public static Event revoked(String projectId, UUID userId, String credentialId, String revokedBy) {
        return new Event(
                TOPIC,
                "credential.revoked",
                userId.toString(),
                new Revoked(projectId, userId, credentialId, revokedBy));
    }
}
