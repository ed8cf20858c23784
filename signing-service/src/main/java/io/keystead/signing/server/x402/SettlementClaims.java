package io.keystead.signing.server.x402;

import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Lets one request report a settlement's success, once. The request that waits for it holds the claim, so that whoever copies the
 * authorization from the chain meanwhile cannot take the buyer's delivery.
 */
@Singleton
class SettlementClaims {
    private final Pool database;

    SettlementClaims(Pool database) {
        this.database = database;
    }

    enum State {
        /** No request has reported it, and none is waiting for it. */
        OPEN,
        HELD,
        REPORTED
    }

    Uni<State> stateOf(UUID txnId) {
        return Sql.first(
                        database,
                        "select reported from settlement_claim where txn_id = $1 and (reported or held_until > now())",
                        row -> row.getBoolean("reported") ? State.REPORTED : State.HELD,
                        txnId)
                .map(found -> found.orElse(State.OPEN));
    }

    /** Takes the claim, or renews it, for five seconds. Answers false if another request holds it or has reported it. */
    Uni<Boolean> hold(UUID txnId, UUID requestId) {
        return hold(database, txnId, requestId);
    }

    Uni<Boolean> hold(SqlClient client, UUID txnId, UUID requestId) {
        return Sql.update(client, """
                        insert into settlement_claim as claim (txn_id, request_id, held_until)
                        values ($1, $2, clock_timestamp() + interval '5 seconds')
                        on conflict (txn_id) do update set request_id = $2, held_until = excluded.held_until
                        where not claim.reported and (claim.request_id = $2 or claim.held_until <= now())""", txnId, requestId).map(rows -> rows == 1);
    }

    /** Answers true to at most one call for a transaction. */
    Uni<Boolean> report(UUID txnId, UUID requestId) {
        return Sql.update(
                        database,
                        "update settlement_claim set reported = true where txn_id = $1 and request_id = $2 and not reported",
                        txnId,
                        requestId)
                .map(rows -> rows == 1);
    }

    Uni<?> release(UUID txnId, UUID requestId) {
        return Sql.update(
                database,
                "delete from settlement_claim where txn_id = $1 and request_id = $2 and not reported",
                txnId,
                requestId);
    }
}
