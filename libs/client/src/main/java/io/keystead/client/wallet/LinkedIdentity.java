package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.protection.Approval;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of a user's ways to sign in.
 *
 * @param state {@code active}, {@code pending}, {@code removing} or {@code reserved}
 * @param approvals the requests that link or unlink it
 */
public record LinkedIdentity(
        @JsonProperty(required = true) String id,
        String type,
        @Nullable String iss,
        String sub,
        @Nullable String email,
        @JsonProperty(required = true) String state,
        Instant createdAt,
        @Nullable Instant lastUsedAt,
        List<Approval> approvals) {}
