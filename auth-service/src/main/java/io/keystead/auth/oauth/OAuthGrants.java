package io.keystead.auth.oauth;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.auth.agents.Agent;
import io.keystead.auth.agents.AgentGrants;
import io.keystead.auth.agents.Agents;
import io.keystead.platform.background.Sequence;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/** Finds, locks and ends grants. */
@Singleton
public class OAuthGrants implements PanacheRepositoryBase<OAuthGrant, UUID> {
    private static final int BATCH = 100;

    private final Agents agents;
    private final AgentGrants agentGrants;

    OAuthGrants(Agents agents, AgentGrants agentGrants) {
        this.agents = agents;
        this.agentGrants = agentGrants;
    }

    Uni<Optional<OAuthGrant>> by(String field, Object value) {
        return Panache.withSession(() -> find(field, value).firstResult()).map(Optional::ofNullable);
    }

    /**
     * Runs {@code change} on the grant as it is now, in a transaction that no other replica's can overlap. The lock is on the
     * agent, which a revocation also takes first. It is empty if the grant has ended.
     */
    <T> Uni<Optional<T>> change(UUID agentId, BiFunction<Agent, OAuthGrant, Uni<Optional<T>>> change) {
        return Panache.withTransaction(() -> agents.findById(agentId, LockModeType.PESSIMISTIC_WRITE)
                .chain(agent -> findById(agentId)
                        .chain(grant -> agent == null
                                        || grant == null
                                        || grant.hasEnded()
                                        || !agent.expiresAt().isAfter(Instant.now())
                                ? Uni.createFrom().item(Optional.<T>empty())
                                : change.apply(agent, grant))));
    }

    /** Ends the agent, with its tokens and whatever it has queued. Call it outside any transaction. */
    Uni<Void> end(UUID agentId) {
        return Panache.withSession(() -> agents.findById(agentId))
                .chain(agent -> agent == null ? Uni.createFrom().voidItem() : agentGrants.end(agent));
    }

    /** An agent whose code was not redeemed has no token. This takes it off its owner's list too. */
    @Scheduled(identity = "Ending agents whose code has expired", every = "5s", concurrentExecution = SKIP)
    public Uni<Void> endDue() {
        return Panache.withSession(() -> find("endsAt <= ?1 order by endsAt", Instant.now())
                        .range(0, BATCH - 1)
                        .list())
                .chain(due -> Sequence.forEach(due, grant -> end(grant.agentId)));
    }
}
