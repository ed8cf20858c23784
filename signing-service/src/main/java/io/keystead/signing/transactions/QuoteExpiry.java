package io.keystead.signing.transactions;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Marks the quotes that nobody executed. */
@Singleton
class QuoteExpiry {
    private static final int BATCH = 200;

    private final Pool database;
    private final TransactionStore transactions;

    QuoteExpiry(Pool database, TransactionStore transactions) {
        this.database = database;
        this.transactions = transactions;
    }

    @Scheduled(identity = "Expiring quotes", every = "2s", concurrentExecution = SKIP)
    Uni<Void> expireAll() {
        return Sequence.repeatWhileTrue(this::expireBatch);
    }

    private Uni<Boolean> expireBatch() {
        return database.withTransaction(transaction -> Sql.list(
                        transaction,
                        TransactionStore.SELECT
                                + "state = 'QUOTED' and expires_at < now() limit $1 for update skip locked",
                        row -> expire(TransactionStore.read(row)),
                        BATCH)
                .call(changes -> transactions.update(transaction, changes))
                .map(changes -> changes.size() == BATCH));
    }

    private static TransactionStore.Change expire(Transaction quote) {
        return new TransactionStore.Change(quote, quote.in(TransactionState.EXPIRED));
    }
}
