package io.keystead.auth.agents;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** A bearer token, of which only the hash is kept. */
@Entity
@Table(name = "agent_tokens")
public class AgentToken {
    @Id
    String tokenHash;

    UUID agentId;
    Instant expiresAt;
    boolean byOauth;
}
