package io.keystead.signing.sending;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.signing.limits.SpendingLimits;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.ChainFamilies;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Puts transactions that had ended back in their queues, with their reservations, when a reorg has undone their block. */
@Singleton
class Reorgs {
    private static final Logger LOG = Logger.getLogger(Reorgs.class);

    private final Pool database;
    private final TransactionStore transactions;
    private final SpendingLimits limits;
    private final ChainFamilies chains;
    private final MeterRegistry metrics;

    Reorgs(
            Pool database,
            TransactionStore transactions,
            SpendingLimits limits,
            ChainFamilies chains,
            MeterRegistry metrics) {
        this.database = database;
        this.transactions = transactions;
        this.limits = limits;
        this.chains = chains;
        this.metrics = metrics;
    }

    /** A counter that began with its first count would show Prometheus no increase. */
    void startCounting(@Observes StartupEvent startup, Settings settings) {
        settings.allNetworks().stream().filter(AnyNetwork::hasNode).forEach(this::reorged);
    }

    Uni<Void> undo(AnyNetwork network, long block, String blockHash) {
        return Sql.list(
                        database,
                        "select * from unfinalized where network = $1 and block = $2 and block_hash = $3 order by nonce",
                        Unfinalized::read,
                        network.id(),
                        block,
                        blockHash)
                .invoke(undone -> LOG.warnf(
                        "A reorg on %s has undone block %d, on which %d ended transactions rested.",
                        network, block, undone.size()))
                .chain(undone -> Sequence.forEach(
                        undone,
                        each -> database.withTransaction(transaction -> undo(transaction, network, each))
                                .invoke(done -> reorged(network).increment(done ? 1 : 0))));
    }

    private Counter reorged(AnyNetwork network) {
        return metrics.counter("keystead.transactions.reorged", "network", network.name());
    }

    /** Answers false if another replica was first, or if the nonce has a slot, which must end before this one returns. */
    private Uni<Boolean> undo(SqlClient transaction, AnyNetwork network, Unfinalized undone) {
        QueuedNonce entry = undone.entry();
        return QueueWakes.interrupt(transaction, network.id(), undone.sender())
                .chain(() -> Sql.update(transaction, """
                        delete from unfinalized undone where txn_id = $1 and block_hash = $2 and not exists (
                            select from slot where (network, sender, nonce) = (undone.network, undone.sender, undone.nonce))""", undone.txnId(), undone.blockHash()))
                .map(rows -> rows == 1)
                .call(won -> !won
                        ? Uni.createFrom().voidItem()
                        : Slots.save(
                                        transaction,
                                        network.id(),
                                        undone.sender(),
                                        entry == null ? List.of() : List.of(entry.reopened()))
                                .chain(() -> transactions.get(transaction, undone.txnId()))
                                .chain(ended -> reopen(transaction, network, ended, entry)));
    }

    /** An app that was told of a failure may have paid again since, so such a transaction is cancelled and not sent again. */
    private Uni<?> reopen(SqlClient transaction, AnyNetwork network, Transaction ended, @Nullable QueuedNonce entry) {
        BigInteger refunded = entry == null || entry.inclusion() == null
                ? BigInteger.ZERO
                : entry.inclusion().feePaid();
        Transaction pending = ended.with(ended.progress().paying(refunded.negate()))
                .in(entry == null ? TransactionState.QUEUED : TransactionState.SENT)
                .tracked(tracking -> tracking.withReversible(false));
        return transactions
                .update(transaction, List.of(new TransactionStore.Change(ended, pending)))
                .call(() -> ended.state() == TransactionState.FAILED
                        ? TransactionStore.requestCancel(transaction, ended.id())
                        : Uni.createFrom().voidItem())
                .chain(() -> limits.reopen(transaction, ended, chains.callsOf(ended, network)));
    }
}
