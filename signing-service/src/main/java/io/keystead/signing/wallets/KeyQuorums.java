package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;

/** Stores key quorums. Every request that acts reads one, and nothing is cached, so a change counts at once. */
@Singleton
public class KeyQuorums {
    /** A change applies only to the keys whose signatures were checked. */
    private static final String UNCHANGED = " where id = $1 and public_keys = $2 and threshold is not distinct from $3";

    private static final String FOREIGN_KEY_VIOLATION = "23503";

    private final Pool database;
    private final Outbox outbox;

    KeyQuorums(Pool database, Outbox outbox) {
        this.outbox = outbox;
        this.database = database;
    }

    public Uni<Optional<KeyQuorum>> owning(UUID walletId) {
        return Sql.first(
                database,
                "select q.* from wallet w join key_quorum q on q.id = w.quorum_id where w.id = $1",
                KeyQuorum::read,
                walletId);
    }

    /** Another project's quorum is not found, like one that does not exist. */
    public Uni<KeyQuorum> get(String projectId, String field, String id) {
        return Sql.first(
                        database,
                        "select * from key_quorum where id = $1 and project_id = $2",
                        KeyQuorum::read,
                        Inputs.id(id).orElseThrow(() -> notFound(field)),
                        projectId)
                .map(found -> found.orElseThrow(() -> notFound(field)));
    }

    public Uni<KeyQuorum> create(KeyQuorum quorum) {
        return insert(database, quorum).replaceWith(quorum);
    }

    public Uni<KeyQuorum> replace(KeyQuorum present, KeyQuorum next) {
        return database.withTransaction(transaction -> Sql.update(
                                transaction,
                                "update key_quorum set public_keys = $4, threshold = $5, display_name = $6" + UNCHANGED,
                                present.id(),
                                present.keyTexts(),
                                present.threshold(),
                                next.keyTexts(),
                                next.threshold(),
                                next.displayName())
                        .invoke(rows -> requireOne(rows, "has changed meanwhile. Read it, and sign a new request"))
                        .call(() -> outbox.append(transaction, OwnerEvents.quorumChanged(next))))
                .replaceWith(next);
    }

    public Uni<?> delete(KeyQuorum present) {
        return Sql.update(
                        database,
                        "delete from key_quorum" + UNCHANGED
                                + " and not exists (select from wallet where quorum_id = $1)",
                        present.id(),
                        present.keyTexts(),
                        present.threshold())
                .onFailure(KeyQuorums::isBrokenReference)
                .recoverWithItem(0)
                .invoke(rows -> requireOne(rows, "still owns a wallet, or has changed meanwhile"));
    }

    /** Whether a quorum was deleted at the moment that a wallet was given to it. */
    static boolean isBrokenReference(Throwable failure) {
        String state = failure instanceof SQLException jdbc ? jdbc.getSQLState() : null;
        Throwable cause = failure.getCause();
        return FOREIGN_KEY_VIOLATION.equals(failure instanceof PgException refusal ? refusal.getSqlState() : state)
                || (cause != null && isBrokenReference(cause));
    }

    static ApiException deletedMeanwhile() {
        return ApiException.invalid("owner_id", "names a quorum that has just been deleted")
                .withStatus(409);
    }

    static Uni<Integer> insert(SqlClient client, KeyQuorum quorum) {
        return Sql.update(
                client,
                "insert into key_quorum values ($1, $2, $3, $4, $5)",
                quorum.id(),
                quorum.projectId(),
                quorum.displayName(),
                quorum.keyTexts(),
                quorum.threshold());
    }

    private static void requireOne(int rows, String problem) {
        if (rows == 0) {
            throw ApiException.invalid("key_quorum_id", "names a quorum that " + problem)
                    .withStatus(409);
        }
    }

    private static ApiException notFound(String field) {
        return ApiException.invalid(Reason.NOT_FOUND, field, "names no such key quorum")
                .withStatus(404);
    }
}
