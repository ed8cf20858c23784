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

    /** Whose token it is. One that came by OAuth is good only at the resource of its agent's project. */
    public record Holder(UUID agentId, boolean byOAuth) {}

    /** The token never outlasts its agent. Joins the current transaction. */
    public Uni<Secret> issue(Agent agent, Instant expiresAt) {
        return issue(agent, expiresAt, false);
    }

    /** The same, for a token that is bound to the {@link ProtectedResource} of the agent's project. */
    public Uni<Secret> issueByOAuth(Agent agent, Instant expiresAt) {
        return issue(agent, expiresAt, true);
    }

    private Uni<Secret> issue(Agent agent, Instant expiresAt, boolean byOAuth) {
        var secret = new Secret(PREFIX + RandomTokens.hex());
        var token = new AgentToken();
        token.tokenHash = hash(secret);
        token.agentId = agent.id;
        token.byOauth = byOAuth;
        token.expiresAt = Collections.min(List.of(expiresAt, agent.expiresAt));
        return Panache.withTransaction(() -> persist(token)).replaceWith(secret);
    }

    /** Empty if the token is unknown or has expired. */
    public Uni<Optional<Holder>> holderOf(Secret offered) {
        return Panache.withSession(() -> findById(hash(offered)))
                .map(found -> Optional.ofNullable(found)
                        .filter(token -> token.expiresAt.isAfter(Instant.now()))
                        .map(token -> new Holder(token.agentId, token.byOauth)));
    }

    private static String hash(Secret token) {
        return Sha256.base64Url(token.reveal());
    }
}
