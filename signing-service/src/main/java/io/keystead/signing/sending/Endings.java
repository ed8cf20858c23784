package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.limits.SpendingLimits;
import io.keystead.signing.model.Transaction;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;

/** What follows the end of a transaction that was queued, however it ended. */
@Singleton
public class Endings {
    private final SpendingLimits limits;
    private final Settings settings;
    private final MeterRegistry metrics;

    Endings(SpendingLimits limits, Settings settings, MeterRegistry metrics) {
        this.limits = limits;
        this.settings = settings;
        this.metrics = metrics;
    }

    /** Call it in the database transaction that stores their end, so that each reservation is settled exactly once. */
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        return limits.settle(transaction, finished);
    }

    public void count(List<Transaction> finished) {
        finished.forEach(txn -> metrics.counter(
                        "keystead.transactions",
                        "network",
                        settings.findAnyNetwork(txn.network())
                                .map(AnyNetwork::name)
                                .orElse(txn.network()),
                        "state",
                        txn.state().wireName())
                .increment());
    }
}
