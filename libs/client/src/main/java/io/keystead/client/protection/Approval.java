package io.keystead.client.protection;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that a wallet's guardians were asked about. A held transaction's approval has the transaction's id.
 *
 * @param state {@code pending}, {@code granted}, {@code used}, {@code rejected}, {@code expired} or {@code cancelled}
 * @param effectiveAt when a change goes through by itself, unless a guardian rejects it
 */
public record Approval(
        @JsonProperty(required = true) String id,
        String walletId,
        String kind,
        @JsonProperty(required = true) String state,
        String summary,
        int approvalsNeeded,
        @Nullable Instant effectiveAt,
        @Nullable Instant expiresAt) {}
