package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.limits.SpendingLimits;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;

/** What follows the end of a transaction that was queued, however it ended. */
@Singleton
public class Endings {
    private final TransactionStore transactions;
    private final SpendingLimits limits;
    private final Settings settings;
    private final MeterRegistry metrics;

    Endings(TransactionStore transactions, SpendingLimits limits, Settings settings, MeterRegistry metrics) {
        this.transactions = transactions;
        this.limits = limits;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** For transactions for which nothing is signed. The caller has interrupted their queues. */
    public Uni<Void> fail(SqlClient transaction, List<Transaction> unsigned, Failure why) {
        List<TransactionStore.Change> changes = unsigned.stream()
                .map(txn -> new TransactionStore.Change(txn, txn.failed(why)))
                .toList();
        return store(transaction, changes).invoke(() -> count(changes));
    }

    /** Stores changes, and settles the reservation of each transaction that they end, which so happens exactly once. */
    Uni<Void> store(SqlClient transaction, List<TransactionStore.Change> changes) {
        return transactions.update(transaction, changes).chain(() -> limits.settle(transaction, ended(changes)));
    }

    void count(List<TransactionStore.Change> changes) {
        ended(changes)
                .forEach(txn -> metrics.counter(
                                "keystead.transactions",
                                "network",
                                settings.findAnyNetwork(txn.network())
                                        .map(AnyNetwork::name)
                                        .orElse(txn.network()),
                                "state",
                                txn.state().wireName())
                        .increment());
    }

    private static List<Transaction> ended(List<TransactionStore.Change> changes) {
        return changes.stream()
                .map(TransactionStore.Change::after)
                .filter(txn -> txn.state().hasEnded())
                .toList();
    }
}
