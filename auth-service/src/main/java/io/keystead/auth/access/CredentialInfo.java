package io.keystead.auth.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;

public record CredentialInfo(
        String credentialId,
        Instant expiresAt,
        @JsonProperty("isCaller") boolean isCaller) {}
