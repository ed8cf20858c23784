package io.keystead.auth.signin;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.UserIdentity;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An identity as its user sees it.
 *
 * @param state {@code active}, {@code pending}, {@code removing} or {@code reserved}
 * @param approvals those of its open change
 */
public record IdentityView(
        UUID id,
        String type,
        @Nullable String iss,
        String sub,
        @Nullable String email,
        String state,
        Instant createdAt,
        @Nullable Instant lastUsedAt,
        List<JsonNode> approvals) {
    static IdentityView of(UserIdentity stored, List<JsonNode> approvals) {
        Identity identity = stored.identity();
        return new IdentityView(
                stored.id(),
                identity.type(),
                identity.iss(),
                identity.sub(),
                stored.profile().email(),
                stateOf(stored),
                stored.createdAt(),
                stored.latestVerifiedAt(),
                approvals);
    }

    private static String stateOf(UserIdentity stored) {
        if (stored.changeId() == null) {
            return stored.isActive() ? "active" : "reserved";
        }
        return stored.isActive() ? "removing" : "pending";
    }
}
