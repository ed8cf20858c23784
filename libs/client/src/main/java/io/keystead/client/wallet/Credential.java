package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;

/** A device's key that has access to the user's wallets. */
public record Credential(
        @JsonProperty(required = true) String credentialId,
        @JsonProperty(required = true) Instant expiresAt,
        @JsonProperty("isCaller") boolean isCaller) {}
