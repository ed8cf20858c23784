package io.keystead.auth.agents;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Singleton
public class Agents implements PanacheRepositoryBase<Agent, UUID> {
    /** Stands in a {@link Caller} for the project, which has no user id. signing-service reads the owner from the session. */
    private static final UUID NO_USER = new UUID(0, 0);

    private final Pool database;

    Agents(Pool database) {
        this.database = database;
    }

    /** Joins the current transaction. */
    Uni<Agent> add(String projectId, Scope scope, @Nullable Long credential, Instant expiresAt) {
        var agent = new Agent();
        agent.id = requireNonNull(scope.sessionId());
        agent.projectId = projectId;
        agent.credential = credential;
        agent.walletId = requireNonNull(scope.walletId());
        agent.network = requireNonNull(scope.network());
        agent.expiresAt = expiresAt;
        return Panache.withTransaction(() -> persistAndFlush(agent));
    }

    /** Whom the agent's requests come from. Empty if it has ended here. */
    Uni<Optional<Caller>> callerOf(UUID id) {
        return Sql.first(
                database,
                """
                select a.project_id, a.wallet_id, a.network, a.expires_at, c.user_id, u.guardian_email
                from agents a left join credentials c on c.id = a.credential left join users u on u.id = c.user_id
                where a.id = $1 and a.expires_at > now()""",
                row -> new Caller(
                        row.getString("project_id"),
                        Objects.requireNonNullElse(row.getUUID("user_id"), NO_USER),
                        Scope.AGENT_PREFIX + id,
                        new Scope(row.getUUID("wallet_id"), row.getString("network"), id),
                        row.getString("guardian_email"),
                        Sql.instant(row, "expires_at")),
                id);
    }

    /** Its tokens go with it. */
    Uni<?> forget(UUID id) {
        return Panache.withTransaction(() -> delete("id", id));
    }
}
