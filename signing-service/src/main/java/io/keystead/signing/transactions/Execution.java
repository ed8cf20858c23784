package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.limits.FeeAllowance;
import io.keystead.signing.model.Acceptance;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.QueueScheduler;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Accepts a quote, once, and holds or queues its transaction. It makes no call to a node. */
@Singleton
class Execution {
    private final Pool database;
    private final Settings settings;
    private final TransactionStore transactions;
    private final Reviews reviews;
    private final Enqueuer enqueuer;
    private final HeldTransactions held;
    private final QueueScheduler scheduler;

    Execution(
            Pool database,
            Settings settings,
            TransactionStore transactions,
            Reviews reviews,
            Enqueuer enqueuer,
            HeldTransactions held,
            QueueScheduler scheduler) {
        this.database = database;
        this.settings = settings;
        this.transactions = transactions;
        this.reviews = reviews;
        this.enqueuer = enqueuer;
        this.held = held;
        this.scheduler = scheduler;
    }

    Uni<Status> status(Principal principal, String txnId) {
        return current(principal, txnId).map(Status::of);
    }

    Uni<Status> execute(Principal principal, String txnId, @Nullable String feeToken) {
        return current(principal, txnId).chain(txn -> {
            Status before = Status.of(txn);
            if (txn.state() != TransactionState.QUOTED) {
                return Uni.createFrom().item(before);
            }
            AnyNetwork network = settings.anyNetwork(txn.network());
            Transaction queued = txn.queued(
                    new Acceptance(principal, Instant.now(), txn.quote().choose(feeToken)));
            return WalletGuard.requireUnlocked(database, txn.walletId())
                    .chain(() -> reviews.of(queued, network))
                    .chain(review -> review.decision().needsApproval()
                            ? hold(
                                    queued,
                                    review,
                                    requireNonNull(review.decision().verdict()).explanation())
                            : enqueue(queued, review));
        });
    }

    /** A caller who hears "expired" or "failed" prepares again, so that is said only once no Execute can still win. */
    private Uni<Transaction> current(Principal principal, String txnId) {
        return transactions
                .owned(database, principal, txnId)
                .chain(txn -> txn.isLapsedQuote()
                        ? endQuote(txn.in(TransactionState.EXPIRED))
                        : Uni.createFrom().item(txn));
    }

    private Uni<Transaction> endQuote(Transaction ended) {
        return transactions
                .accept(database, TransactionState.QUOTED, ended)
                .chain(() -> transactions.get(database, ended.id()));
    }

    private Uni<Status> enqueue(Transaction queued, Reviews.Review review) {
        return database.withTransaction(transaction -> Revocations.requireUnrevoked(
                                transaction, queued.accepted().principal())
                        .chain(() -> enqueuer.enqueue(transaction, TransactionState.QUOTED, queued, review)))
                .invoke(() -> scheduler.wake(review.network()))
                .chain(won -> won ? Uni.createFrom().item(Status.of(queued)) : statusOf(queued))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.TRANSACTION_FAILED)
                .recoverWithUni(refusal -> endQuote(queued.failed(Failure.from((ApiException) refusal)))
                        .map(Status::of))
                .onFailure(FeeAllowance.UsedUpException.class)
                .recoverWithUni(usedUp -> hold(queued, review, String.valueOf(usedUp.getMessage())));
    }

    private Uni<Status> hold(Transaction accepted, Reviews.Review review, String reason) {
        return held.hold(accepted, review, reason).chain(() -> statusOf(accepted));
    }

    private Uni<Status> statusOf(Transaction txn) {
        return transactions.get(database, txn.id()).map(Status::of);
    }
}
