package io.keystead.platform.internal;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom auth-service has proved a request to come from.
 *
 * @param guardianEmail the user's first verified email, which guards their wallets unless they name others
 */
public record Caller(
        String projectId,
        UUID userId,
        String credentialId,
        Scope scope,
        @Nullable String guardianEmail) {}
