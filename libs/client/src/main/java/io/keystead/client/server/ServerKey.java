package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of a project's server keys.
 *
 * @param secret only in the answer that makes the key
 * @param createdBy the key that made it, and null if the operator did
 */
public record ServerKey(
        @JsonProperty(required = true) String id,
        String name,
        @Nullable String secret,
        String hint,
        Set<Scope> scopes,
        Status status,
        Instant createdAt,
        @Nullable String createdBy,
        @Nullable Instant expiresAt,
        @Nullable Instant lastUsedAt,
        @Nullable String replacedBy,
        @Nullable Instant revokedAt,
        @Nullable String revokedBy) {

    public enum Status {
        ACTIVE,
        EXPIRED,
        REVOKED,
        /** A status that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "ServerKey[id=" + id + ", name=" + name + ", status=" + status + "]";
    }
}
