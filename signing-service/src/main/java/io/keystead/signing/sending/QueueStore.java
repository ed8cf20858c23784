package io.keystead.signing.sending;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Loads a queue's state, and commits its changes as one database transaction under the queue's fence. */
@Singleton
class QueueStore {
    /** The most queued transactions that one pass looks at. Orders that relayers have handed back come last. */
    static final int QUEUE_WINDOW = 64;

    private static final String TXNS = "select *, " + KeyRows.WALLET_COLUMNS + """
             from (
                (select txn.* from slot join txn on txn.id = txn_id where slot.network = $1 and slot.sender = $2)
                union all
                (select * from txn where network = $1 and sender = $2 and state = 'QUEUED'
                 order by (progress::json ->> 'tries')::int, queued_at limit $3)) found
            order by queued_at""";

    private final Pool database;
    private final TransactionStore transactions;
    private final Endings endings;

    QueueStore(Pool database, TransactionStore transactions, Endings endings) {
        this.database = database;
        this.transactions = transactions;
        this.endings = endings;
    }

    Uni<QueueState> load(NonceQueue queue) {
        String network = queue.network().id();
        return database.withConnection(connection -> Uni.combine()
                .all()
                .unis(
                        Sql.list(
                                connection,
                                "select body from slot where network = $1 and sender = $2",
                                row -> Json.readTrusted(row.getString(0), QueuedNonce.class),
                                network,
                                queue.sender()),
                        Sql.list(connection, TXNS, TransactionStore::read, network, queue.sender(), QUEUE_WINDOW),
                        Sql.list(
                                connection,
                                """
                                select sender from txn
                                where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT') and sender <> wallet""",
                                row -> row.getString(0),
                                queue.signer().id(),
                                network))
                .with((nonces, found, relayers) -> new QueueState(queue, nonces, found, relayers)));
    }

    /** Answers whether there was anything to commit. */
    Uni<Boolean> commit(QueueState state) {
        QueueState.Unsaved unsaved = state.takeUnsaved();
        if (unsaved.isEmpty()) {
            return Uni.createFrom().item(false);
        }
        NonceQueue queue = state.queue();
        List<Transaction> finished = unsaved.transactions().stream()
                .map(TransactionStore.Change::after)
                .filter(txn -> txn.state().isFinal())
                .toList();
        return database.withTransaction(
                        transaction -> QueueLeases.lock(transaction, queue, unsaved.toWake(), unsaved.nextNonce())
                                .chain(() -> delete(transaction, queue, unsaved.closed()))
                                .chain(() -> save(transaction, queue, unsaved.entries()))
                                .chain(() -> transactions.update(transaction, unsaved.transactions()))
                                .chain(() -> endings.settle(transaction, finished)))
                .invoke(() -> endings.count(finished))
                .replaceWith(true);
    }

    private static Uni<?> delete(SqlClient transaction, NonceQueue queue, List<Long> nonces) {
        return batch(
                transaction,
                "delete from slot where network = $1 and sender = $2 and nonce = $3",
                nonces.stream().map(nonce -> Tuple.of(queue.network().id(), queue.sender(), nonce)));
    }

    private static Uni<?> save(SqlClient transaction, NonceQueue queue, List<QueuedNonce> nonces) {
        return batch(
                transaction,
                """
                insert into slot values ($1, $2, $3, $4, $5)
                on conflict (network, sender, nonce) do update set txn_id = $4, body = $5""",
                nonces.stream()
                        .map(nonce -> Tuple.of(
                                queue.network().id(), queue.sender(), nonce.nonce(), nonce.txnId(), Json.text(nonce))));
    }

    private static Uni<?> batch(SqlClient transaction, String statement, Stream<Tuple> arguments) {
        List<Tuple> rows = arguments.toList();
        return rows.isEmpty()
                ? Uni.createFrom().voidItem()
                : transaction.preparedQuery(statement).executeBatch(rows);
    }
}
