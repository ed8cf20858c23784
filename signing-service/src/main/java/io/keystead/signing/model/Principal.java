package io.keystead.signing.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking: a credential, the owner that it acts for, and what it may do.
 *
 * @param guardianEmail the user's first verified email, which guards their wallets unless they name others
 * @param credentialExpiresAt tells this sign-in from a later one with the same key
 */
public record Principal(
        Owner owner,
        String credentialId,
        Scope scope,
        @Nullable String guardianEmail,
        @Nullable Instant credentialExpiresAt) {

    /** A server key's id is never used again, so its revocation is remembered for good. */
    private static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    /** A user is stored as a {@link Caller}. A server key has no user id, so release 0.1.0 cannot read it. */
    record Stored(
            String projectId,
            @Nullable UUID userId,
            @Nullable Boolean serverKey,
            String credentialId,
            Scope scope,
            @Nullable String guardianEmail,
            @Nullable Instant credentialExpiresAt) {}

    /** Everyone whom auth-service forwards as a {@link Caller} is a user. */
    public static Principal of(Caller caller) {
        return new Principal(
                new Owner.User(caller.projectId(), caller.userId()),
                caller.credentialId(),
                caller.scope(),
                caller.guardianEmail(),
                caller.credentialExpiresAt());
    }

    /** It owns the project's own wallets, and none of its users'. */
    public static Principal ofServerKey(String projectId, UUID keyId) {
        return new Principal(new Owner.Project(projectId), keyId.toString(), Scope.FULL, null, NEVER);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Principal read(Stored stored) {
        Owner owner = Boolean.TRUE.equals(stored.serverKey())
                ? new Owner.Project(stored.projectId())
                : new Owner.User(stored.projectId(), requireNonNull(stored.userId()));
        return new Principal(
                owner, stored.credentialId(), stored.scope(), stored.guardianEmail(), stored.credentialExpiresAt());
    }

    @JsonValue
    Stored stored() {
        return new Stored(
                projectId(),
                isServerKey() ? null : userId(),
                isServerKey() ? true : null,
                credentialId,
                scope,
                guardianEmail,
                credentialExpiresAt);
    }

    public boolean isAgent() {
        return credentialId.startsWith(Scope.AGENT_PREFIX);
    }

    /** Also true of an agent that a server key made, which shares the project's budgets and approvers. */
    public boolean isServerKey() {
        return owner instanceof Owner.Project;
    }

    public String projectId() {
        return owner.projectId();
    }

    /** For the features that only a user has. */
    public UUID userId() {
        return owner.asUser().userId();
    }

    public boolean owns(KeyIdentity key) {
        return owner.equals(key.owner());
    }
}
