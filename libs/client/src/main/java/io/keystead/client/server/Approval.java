package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to a wallet's approvers.
 *
 * @param effectiveAt when it takes effect unless it is rejected. Null if it needs approval
 * @param expiresAt when it ends unless it is approved. Null if waiting is enough
 */
public record Approval(
        @JsonProperty(required = true) String id,
        String walletId,
        String kind,
        String state,
        String summary,
        int approvalsNeeded,
        @Nullable Instant effectiveAt,
        @Nullable Instant expiresAt) {}
