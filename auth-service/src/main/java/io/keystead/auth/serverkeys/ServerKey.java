package io.keystead.auth.serverkeys;

import io.keystead.platform.internal.ServerScope;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A backend's right to act for a project, within some scopes. Only the hash of its secret is kept. */
@Entity
@DynamicUpdate
@Table(name = "server_keys")
public class ServerKey {
    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    String projectId;
    String name;
    String secretHash;
    String hint;
    String scopes;
    Instant createdAt;

    @Nullable
    UUID createdBy;

    @Nullable
    Instant expiresAt;

    @Nullable
    Instant lastUsedAt;

    @Nullable
    UUID replacedBy;

    @Nullable
    Instant revokedAt;

    @Nullable
    String revokedBy;

    boolean workCancelled;

    public UUID id() {
        return id;
    }

    /** A scope that only a later release knows is left out. */
    public Set<ServerScope> grantedScopes() {
        List<String> names = List.of(scopes.split(" ", -1));
        return Stream.of(ServerScope.values())
                .filter(scope -> names.contains(scope.wireName()))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(ServerScope.class)));
    }

    KeyStatus status() {
        if (revokedAt != null) {
            return KeyStatus.REVOKED;
        }
        return expiresAt == null || expiresAt.isAfter(Instant.now()) ? KeyStatus.ACTIVE : KeyStatus.EXPIRED;
    }

    /** Whether this key lasts at least until then. Null is for ever. */
    boolean lastsUntil(@Nullable Instant time) {
        return expiresAt == null || (time != null && !time.isAfter(expiresAt));
    }
}
