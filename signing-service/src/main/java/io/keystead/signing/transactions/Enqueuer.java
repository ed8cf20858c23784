package io.keystead.signing.transactions;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.limits.SpendingLimits;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.QueueWakes;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Puts a transaction in its wallet's queue. It takes locks in the order that sending does: queue, transaction, limits. */
@Singleton
class Enqueuer {
    static final int MAX_UNFINISHED_PER_WALLET = 1000;

    private final TransactionStore transactions;
    private final SpendingLimits limits;

    Enqueuer(TransactionStore transactions, SpendingLimits limits) {
        this.transactions = transactions;
        this.limits = limits;
    }

    /**
     * Answers false if the transaction is no longer in the state {@code from}.
     *
     * @param approved whether the guardians approved it, fee included
     */
    Uni<Boolean> enqueue(
            SqlClient transaction, TransactionState from, Transaction queued, Reviews.Review review, boolean approved) {
        return Uni.createFrom().deferred(() -> {
            var won = new AtomicBoolean();
            return Sql.pipelined(
                            QueueWakes.wake(transaction, review.network(), queued.key()),
                            transactions.accept(transaction, from, queued).invoke(won::set),
                            transactions
                                    .countUnfinished(transaction, queued)
                                    .invoke(count -> requireRoom(won.get(), count)))
                    .chain(() -> won.get()
                            ? limits.reserve(transaction, queued, review.calls(), approved, review.claim())
                                    .replaceWith(true)
                            : Uni.createFrom().item(false));
        });
    }

    private static void requireRoom(boolean added, long unfinished) {
        if (added && unfinished > MAX_UNFINISHED_PER_WALLET) {
            throw ApiException.rateLimited(
                    "The wallet already has " + MAX_UNFINISHED_PER_WALLET + " unfinished transactions.",
                    Duration.ofSeconds(10));
        }
    }
}
