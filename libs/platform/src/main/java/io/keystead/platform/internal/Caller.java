package io.keystead.platform.internal;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom auth-service has proved a request to come from.
 *
 * @param guardianEmail the user's first verified email, which guards their wallets unless they name others
 * @param credentialExpiresAt with {@code credentialId}, it tells this sign-in from a later one with the same key
 */
public record Caller(
        String projectId,
        UUID userId,
        String credentialId,
        Scope scope,
        @Nullable String guardianEmail,
        @Nullable Instant credentialExpiresAt) {

    public Caller(String projectId, UUID userId, String credentialId, Scope scope, @Nullable String guardianEmail) {
        this(projectId, userId, credentialId, scope, guardianEmail, null);
    }
}
