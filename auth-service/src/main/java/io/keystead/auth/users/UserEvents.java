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

    record Acted(String projectId, UUID userId, String actor) {}

    record Changed(String projectId, UUID userId, UUID changeId, String kind, Instant effectiveAt) {}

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

    public static Event frozen(String projectId, UUID userId, boolean frozen, String actor) {
        return new Event(
                TOPIC,
                frozen ? "user.frozen" : "user.unfrozen",
                userId.toString(),
                new Acted(projectId, userId, actor));
    }

    /** A step of a change of email, or of an erasure. */
    public enum Step {
        REQUESTED("user.change.requested"),
        REFUSED("user.change.refused"),
        EMAIL_CHANGED("user.email.changed"),
        ERASED("user.erased");

        private final String type;

        Step(String type) {
            this.type = type;
        }

        public Event of(String projectId, UUID userId, UUID changeId, String kind, Instant effectiveAt) {
            return new Event(
                    TOPIC, type, userId.toString(), new Changed(projectId, userId, changeId, kind, effectiveAt));
        }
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
