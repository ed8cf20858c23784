package io.keystead.signing.payouts;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Gives a row its transaction's outcome, and takes it back after a reorg. A trigger marks the rows to look at. */
@Singleton
class RowOutcomes {
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final int BATCH = 200;

    private final Pool database;
    private final Outbox outbox;

    RowOutcomes(Pool database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start("Following up payout rows", PAUSE, this::followIfAny);
    }

    private Uni<Boolean> followIfAny() {
        return Sql.first(database, "select from payout_row where stale limit 1", row -> true)
                .chain(any -> any.isPresent()
                        ? database.withTransaction(this::follow)
                        : Uni.createFrom().item(false));
    }

    /** The transactions are read after the rows are locked, so any later change marks its row again. */
    private Uni<Boolean> follow(SqlClient transaction) {
        return Sql.list(
                        transaction,
                        "select * from payout_row where stale limit $1 for update skip locked",
                        PayoutRow::read,
                        BATCH)
                .call(rows -> Sql.list(
                                transaction, TransactionStore.SELECT + "id = any($1)", TransactionStore::read, (Object)
                                        rows.stream().map(PayoutRow::txnId).toArray(UUID[]::new))
                        .chain(txns -> store(transaction, rows, txns)))
                .map(rows -> rows.size() == BATCH);
    }

    private Uni<Void> store(SqlClient transaction, List<PayoutRow> rows, List<Transaction> txns) {
        Map<UUID, Transaction> byId = txns.stream().collect(Collectors.toMap(Transaction::id, txn -> txn));
        List<PayoutRow> next = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        for (PayoutRow row : rows) {
            Transaction txn = byId.get(row.txnId());
            PayoutRow now = txn == null ? row : following(row, txn);
            next.add(now);
            if (txn != null && !now.equals(row)) {
                events.add(PayoutEvents.changed(txn.preparedBy().projectId(), now, txn.isFinalized()));
            }
        }
        return Sql.update(
                        transaction,
                        """
                        update payout_row set stale = false, state = next.state, txn_hash = next.hash, failure = next.failure
                        from unnest($1::uuid[], $2::text[], $3::text[], $4::text[]) next (id, state, hash, failure)
                        where txn_id = next.id and txn_id = any($1)""",
                        next.stream().map(PayoutRow::txnId).toArray(UUID[]::new),
                        next.stream().map(row -> row.state().name()).toArray(String[]::new),
                        next.stream().map(PayoutRow::txnHash).toArray(String[]::new),
                        next.stream()
                                .map(row -> row.failure() == null ? null : Json.text(row.failure()))
                                .toArray(String[]::new))
                .chain(() -> outbox.append(transaction, events));
    }

    private static PayoutRow following(PayoutRow row, Transaction txn) {
        PayoutRow.State state = switch (txn.state()) {
            case EXECUTED -> PayoutRow.State.PAID;
            case FAILED -> PayoutRow.State.FAILED;
            default -> PayoutRow.State.SENDING;
        };
        Progress.Mined mined = txn.state().hasEnded() ? txn.progress().mined() : null;
        return new PayoutRow(
                row.walletId(),
                row.payoutId(),
                row.network(),
                row.order(),
                state,
                row.heldFee(),
                row.approvalId(),
                row.txnId(),
                mined == null ? null : mined.hash(),
                txn.progress().failure());
    }
}
