package io.keystead.auth.serverkeys;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.Secret;
import io.keystead.platform.internal.ServerScope;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A server key as the API shows it. Times are Unix milliseconds.
 *
 * @param secret only in the answer that makes the key
 * @param createdBy the key that made it, and null if the operator did
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record KeyView(
        UUID id,
        String name,
        @Nullable String secret,
        String hint,
        Set<ServerScope> scopes,
        KeyStatus status,
        long createdAt,
        @Nullable UUID createdBy,
        @Nullable Long expiresAt,
        @Nullable Long lastUsedAt,
        @Nullable UUID replacedBy,
        @Nullable Long revokedAt,
        @Nullable String revokedBy) {

    static KeyView of(ServerKey key) {
        return of(key, null);
    }

    static KeyView of(ServerKey key, @Nullable Secret secret) {
        return new KeyView(
                key.id,
                key.name,
                secret == null ? null : secret.reveal(),
                key.hint,
                key.grantedScopes(),
                key.status(),
                key.createdAt.toEpochMilli(),
                key.createdBy,
                millis(key.expiresAt),
                millis(key.lastUsedAt),
                key.replacedBy,
                millis(key.revokedAt),
                key.revokedBy);
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "server key " + id;
    }

    private static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }
}
