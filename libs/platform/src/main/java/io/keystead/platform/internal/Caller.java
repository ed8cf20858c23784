package io.keystead.platform.internal;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom auth-service has proved a request to come from.
 *
 * @param verifiedEmail in the one spelling that identifies it
 */
public record Caller(
        String projectId,
        UUID userId,
        String credentialId,
        Scope scope,
        @Nullable String verifiedEmail) {}
