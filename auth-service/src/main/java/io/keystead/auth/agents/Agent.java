package io.keystead.auth.agents;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A session that has bearer tokens in place of a key. Its id is the session's. */
@Entity
@Table(name = "agents")
public class Agent {
    @Id
    UUID id;

    String projectId;

    /** Null for an agent of one of the project's own wallets. */
    @Nullable
    Long credential;

    UUID walletId;
    String network;
    Instant expiresAt;

    public UUID id() {
        return id;
    }

    public String projectId() {
        return projectId;
    }

    public Instant expiresAt() {
        return expiresAt;
    }
}
