package io.keystead.signing.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking: a credential, the owner that it acts for, and what it may do. It is stored as a {@link Caller}.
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

    /** Everyone whom auth-service forwards as a {@link Caller} is a user. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Principal of(Caller caller) {
        return new Principal(
                new Owner.User(caller.projectId(), caller.userId()),
                caller.credentialId(),
                caller.scope(),
                caller.guardianEmail(),
                caller.credentialExpiresAt());
    }

    @JsonValue
    Caller stored() {
        return new Caller(projectId(), userId(), credentialId, scope, guardianEmail, credentialExpiresAt);
    }

    public String projectId() {
        return owner.asUser().projectId();
    }

    public UUID userId() {
        return owner.asUser().userId();
    }

    public boolean owns(KeyIdentity key) {
        return owner.equals(key.owner());
    }
}
