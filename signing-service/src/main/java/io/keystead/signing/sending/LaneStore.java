package io.keystead.signing.sending;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sessions.SessionLimits;
import io.keystead.signing.sponsorship.Budgets;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Loads a lane's work, and commits its changes as one database transaction under the lane's fence. */
@Singleton
class LaneStore {
    /** The most queued transactions that one pass looks at. Those that wait out an order's deadline come last. */
    static final int QUEUE_WINDOW = 64;

    private static final String TXNS = """
            (select txn.* from slot join txn on txn.id = txn_id where slot.network = $1 and slot.sender = $2)
            union all
            (select * from txn where network = $1 and sender = $2 and state = 'QUEUED'
             order by (progress::json ->> 'tries')::int, queued_at limit $3)
            order by queued_at""";

    private final Pool database;
    private final TxnStore txns;
    private final Budgets budgets;
    private final SessionLimits sessions;
    private final MeterRegistry metrics;

    LaneStore(Pool database, TxnStore txns, Budgets budgets, SessionLimits sessions, MeterRegistry metrics) {
        this.sessions = sessions;
        this.database = database;
        this.txns = txns;
        this.budgets = budgets;
        this.metrics = metrics;
    }

    Uni<LaneWork> load(Lane lane) {
        String network = lane.network().id();
        return database.withConnection(connection -> Uni.combine()
                .all()
                .unis(
                        Sql.list(
                                connection,
                                "select body from slot where network = $1 and sender = $2",
                                row -> Json.readTrusted(row.getString(0), Slot.class),
                                network,
                                lane.sender()),
                        Sql.list(connection, TXNS, TxnStore::read, network, lane.sender(), QUEUE_WINDOW),
                        Sql.list(
                                connection,
                                """
                                select sender from txn
                                where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT') and sender <> wallet""",
                                row -> row.getString(0),
                                lane.signer().id(),
                                network))
                .with((slots, found, relayers) -> new LaneWork(lane, slots, found, relayers)));
    }

    /** Answers whether there was anything to commit. */
    Uni<Boolean> commit(LaneWork work) {
        LaneWork.Unsaved unsaved = work.takeUnsaved();
        if (unsaved.isEmpty()) {
            return Uni.createFrom().item(false);
        }
        Lane lane = work.lane();
        List<Txn> finished = unsaved.txns().stream()
                .map(TxnStore.Change::after)
                .filter(txn -> txn.state().isFinal())
                .toList();
        return database.withTransaction(
                        transaction -> Lanes.lock(transaction, lane, unsaved.toWake(), unsaved.nextNonce())
                                .chain(() -> delete(transaction, lane, unsaved.closed()))
                                .chain(() -> save(transaction, lane, unsaved.slots()))
                                .chain(() -> txns.update(transaction, unsaved.txns()))
                                .chain(() -> budgets.settle(transaction, finished))
                                .chain(() -> sessions.settle(transaction, finished)))
                .invoke(() -> finished.forEach(txn -> metrics.counter(
                                "keystead.transactions",
                                "network",
                                lane.network().name(),
                                "state",
                                txn.state().wireName())
                        .increment()))
                .replaceWith(true);
    }

    private static Uni<?> delete(SqlClient transaction, Lane lane, List<Long> nonces) {
        return batch(
                transaction,
                "delete from slot where network = $1 and sender = $2 and nonce = $3",
                nonces.stream().map(nonce -> Tuple.of(lane.network().id(), lane.sender(), nonce)));
    }

    private static Uni<?> save(SqlClient transaction, Lane lane, List<Slot> slots) {
        return batch(
                transaction,
                """
                insert into slot values ($1, $2, $3, $4, $5)
                on conflict (network, sender, nonce) do update set txn_id = $4, body = $5""",
                slots.stream()
                        .map(slot -> Tuple.of(
                                lane.network().id(), lane.sender(), slot.nonce(), slot.txnId(), Json.text(slot))));
    }

    private static Uni<?> batch(SqlClient transaction, String statement, Stream<Tuple> arguments) {
        List<Tuple> rows = arguments.toList();
        return rows.isEmpty()
                ? Uni.createFrom().voidItem()
                : transaction.preparedQuery(statement).executeBatch(rows);
    }
}
