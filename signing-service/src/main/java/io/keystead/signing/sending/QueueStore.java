package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Loads a queue's state, and commits its changes as one database transaction under the queue's fence. */
@Singleton
class QueueStore {
    /**
     * The most queued transactions that one pass looks at. Wallets with a resting order, and then orders that relayers have
     * handed back, come last.
     */
    static final int QUEUE_WINDOW = 256;

    /**
     * A mined entry that only waits for confirmations is left out, since a busy relayer has thousands.
     */
    private static final String LOAD = """
            with entries as materialized (
                select txn_id, body, block, cardinality(hashes) as attempts from slot
                where %3$s and (block is null or block <= (select $4::bigint) or block > (select $5::bigint))),
            queued as materialized (select * from txn where %3$s and state = 'QUEUED')
            select *, %1$s from (
                (select body, block, attempts, null as relayer, txn.*
                 from entries left join lateral (select * from txn where id = txn_id limit 1) txn on true)
                union all
                (select null, null, null, null, * from queued
                 order by wallet_id in (select wallet_id from queued where progress like '%%"retryAt"%%'),
                          (progress::json ->> 'tries')::int, queued_at
                 limit %2$d)
                union all
                (select null, null, null, relayer, (null::txn).* from (
                    select sender as relayer from txn
                    where wallet_id = (select $3::uuid) and network = (select $1::text)
                      and state in ('QUEUED', 'SENT') and sender <> wallet) orders)) found
            order by queued_at""".formatted(KeyRows.WALLET_COLUMNS, QUEUE_WINDOW, QueueLeases.OF_THE_QUEUE);

    private final Pool database;

    private final Endings endings;

    QueueStore(Pool database, Endings endings) {
        this.database = database;

        this.endings = endings;
    }

    /** One statement, so that it shows one moment. {@code confirmed} is the last block that has its confirmations. */
    Uni<QueueState> load(NonceQueue queue, long confirmed) {
        return Sql.list(
                        database,
                        LOAD,
                        row -> row,
                        queue.network().id(),
                        queue.sender(),
                        queue.signer().id(),
                        confirmed,
                        queue.recheckAbove())
                .map(rows -> stateOf(queue, rows));
    }

    private static QueueState stateOf(NonceQueue queue, List<Row> rows) {
        List<QueuedNonce> entries = new ArrayList<>();
        List<QueuedNonce> outdated = new ArrayList<>();
        List<Transaction> found = new ArrayList<>();
        List<String> relayers = new ArrayList<>();
        for (Row row : rows) {
            if (row.getString("body") != null) {
                QueuedNonce entry = Json.readTrusted(row.getString("body"), QueuedNonce.class);
                entries.add(entry);
                // A replica of the previous release writes only the body.
                if (!Objects.equals(row.getLong("block"), Slots.blockOf(entry))
                        || !Objects.equals(
                                row.getInteger("attempts"), entry.attempts().size())) {
                    outdated.add(entry);
                }
            }
            if (row.getUUID("id") != null) {
                found.add(TransactionStore.read(row));
            } else if (row.getString("relayer") != null) {
                relayers.add(row.getString("relayer"));
            }
        }
        var state = new QueueState(queue, entries, found, relayers);
        outdated.forEach(state::save);
        return state;
    }

    /** Whether the nonce has an entry, even one that was not loaded, or that has ended and is not final yet. */
    Uni<Boolean> isHeld(NonceQueue queue, long nonce) {
        return Sql.first(database, """
                        select from slot where network = $1 and sender = $2 and nonce = $3
                        union all
                        select from unfinalized where network = $1 and sender = $2 and nonce = $3""", row -> true, queue.network().id(), queue.sender(), nonce)
                .map(Optional::isPresent);
    }

    Uni<Void> commit(QueueState state) {
        Unsaved unsaved = state.takeUnsaved();
        if (unsaved.isEmpty() || state.isAbandoned()) {
            return Uni.createFrom().voidItem();
        }
        NonceQueue queue = state.queue();
        String network = queue.network().id();

        return database.withTransaction(transaction -> QueueLeases.lock(
                                transaction, queue, unsaved.handedBack, state.nextNonce())
                        .chain(() -> Sql.pipelined(
                                Slots.delete(transaction, network, queue.sender(), unsaved.closed),
                                Slots.save(transaction, network, queue.sender(), List.copyOf(unsaved.entries.values())),
                                Unfinalized.insert(transaction, network, unsaved.unfinalized),
                                endings.store(transaction, unsaved.transactions()))))
                .onFailure()
                .invoke(state::abandon)
                .invoke(() -> endings.count(unsaved.transactions()))
                // These wakes come after the commit, so that wallets do not wait in line for their relayer's row.
                .chain(() -> Sequence.forEach(
                        List.copyOf(unsaved.relayers),
                        relayer -> QueueWakes.afterCommit(database, queue.network(), relayer)))
                .call(() -> QueueWakes.ifAnyIsQueued(database, network, unsaved.walletsFreed()));
    }
}
