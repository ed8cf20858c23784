package io.keystead.auth.agents;

import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Issues and finds bearer tokens. They are good only at {@code /agent/mcp}, as no other route looks here. */
@Singleton
public class AgentTokens implements PanacheRepositoryBase<AgentToken, String> {
    /** Lets a secret scanner find one. */
    private static final String PREFIX = "keystead_at_";

    /** The token never outlasts its agent. Joins the current transaction. */
    public Uni<Secret> issue(Agent agent, Instant expiresAt) {
        var secret = new Secret(PREFIX + RandomTokens.hex());
        var token = new AgentToken();
        token.tokenHash = hash(secret);
        token.agentId = agent.id;
        token.expiresAt = Collections.min(List.of(expiresAt, agent.expiresAt));
        return Panache.withTransaction(() -> persist(token)).replaceWith(secret);
    }

    /** The id of the agent whose token it is, unless the token is unknown or has expired. */
    public Uni<Optional<UUID>> holderOf(Secret offered) {
        return Panache.withSession(() -> findById(hash(offered)))
                .map(found -> Optional.ofNullable(found)
                        .filter(token -> token.expiresAt.isAfter(Instant.now()))
                        .map(token -> token.agentId));
    }

    private static String hash(Secret token) {
        return Sha256.base64Url(token.reveal());
    }
}
