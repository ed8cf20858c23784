package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A user's freeze, and their latest change of email and erasure. */
public record UserStatus(
        @JsonProperty(required = true) String userId,
        @Nullable Freeze freeze,
        @Nullable Change emailChange,
        @Nullable Change erasure) {

    public record Freeze(String reason, Instant frozenAt, String frozenBy) {}

    /**
     * A change of email or an erasure.
     *
     * @param state "pending", "applying", "done", "refused", "cancelled" or "failed"
     * @param effectiveAt the earliest that it can take effect
     */
    public record Change(
            String id,
            String state,
            @Nullable String email,
            Instant requestedAt,
            String requestedBy,
            Instant effectiveAt,
            @Nullable String failure) {}
}
