package io.keystead.auth.oauth;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One user's consent to one client: the agent, its code, and the newest of its refresh tokens. It is deleted with the agent. */
@Entity
@Table(name = "oauth_grants")
public class OAuthGrant {
    @Id
    UUID agentId;

    String clientId;
    String projectId;
    String redirectUri;
    String codeHash;
    String codeChallenge;

    @Nullable
    String familyHash;

    @Nullable
    String refreshHash;

    @Nullable
    Instant refreshedAt;

    @Nullable
    Instant endsAt;

    boolean hasEnded() {
        return endsAt != null && !endsAt.isAfter(Instant.now());
    }
}
