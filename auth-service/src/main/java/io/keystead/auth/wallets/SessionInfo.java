package io.keystead.auth.wallets;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.UUID;

/** A session as signing-service describes it. Its {@code scope} is passed on as it is. */
public record SessionInfo(
        UUID id, long position, String credentialId, Instant expiresAt, boolean isToken, JsonNode scope) {}
