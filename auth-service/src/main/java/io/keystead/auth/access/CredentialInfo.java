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
        @Nullable JsonNode scope) {
    static CredentialInfo of(SessionInfo session) {
        return new CredentialInfo(session.credentialId(), session.expiresAt(), false, session.scope());
    }
}
