package io.keystead.auth.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.wallets.SessionInfo;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code scope} is null for a signed-in device, which may do anything. */
public record CredentialInfo(
        String credentialId,
        Instant expiresAt,
        @JsonProperty("isCaller") boolean isCaller,
        @Nullable JsonNode scope,
        @Nullable Device device) {
    /** What {@code ListAccess} adds for a signed-in device. {@code name} is what its browser said, and proves nothing. */
    public record Device(@Nullable String name, Instant signedInAt, Instant lastUsedAt) {}

    CredentialInfo(String credentialId, Instant expiresAt, boolean isCaller, @Nullable JsonNode scope) {
        this(credentialId, expiresAt, isCaller, scope, null);
    }

    static CredentialInfo of(SessionInfo session) {
        return new CredentialInfo(session.credentialId(), session.expiresAt(), false, session.scope());
    }
}
