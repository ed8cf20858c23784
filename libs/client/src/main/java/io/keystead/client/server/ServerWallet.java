package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A wallet of the project, or of one of its users.
 *
 * @param chainType {@code ethereum} or {@code starknet}
 * @param userId null for the project's own
 * @param ownerId the {@link KeyQuorum} that must sign its requests
 * @param importedAt null unless its key was made elsewhere
 */
public record ServerWallet(
        @JsonProperty(required = true) String id,
        @JsonProperty(required = true) String address,
        String chainType,
        Instant createdAt,
        @Nullable String externalId,
        @Nullable String displayName,
        @Nullable String userId,
        @Nullable String ownerId,
        @Nullable Instant importedAt) {}
