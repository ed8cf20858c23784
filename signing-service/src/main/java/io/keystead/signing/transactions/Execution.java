package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.gate.ApprovalCheck;
import io.keystead.signing.gate.Verdict;
import io.keystead.signing.limits.Allowances;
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
import java.math.BigInteger;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accepts a quote, once, and holds or queues its transaction. It makes no call to a node. */
@Singleton
class Execution {
    private final Pool database;
    private final Settings settings;
    private final TransactionStore transactions;
    private final Reviews reviews;
    private final Allowances allowances;
    private final Enqueuer enqueuer;
    private final HeldTransactions held;
    private final QueueScheduler scheduler;

    Execution(
            Pool database,
            Settings settings,
            TransactionStore transactions,
            Reviews reviews,
            Allowances allowances,
            Enqueuer enqueuer,
            HeldTransactions held,
            QueueScheduler scheduler) {
        this.database = database;
        this.settings = settings;
        this.transactions = transactions;
        this.reviews = reviews;
        this.allowances = allowances;
        this.enqueuer = enqueuer;
        this.held = held;
        this.scheduler = scheduler;
    }

    /** What becomes of a transaction that needs approval. */
    private interface Holding {
        Uni<Transaction> hold(Transaction accepted, Reviews.Review review, String reason);
    }

    /** @param approvalId of an approval that covers the transaction already */
    private record Handling(@Nullable UUID approvalId, Holding holding, Payments.Alongside alongside) {}

    Uni<Status> status(Principal principal, String txnId) {
        return transactions
                .owned(database, principal, txnId)
                .chain(this::current)
                .map(Status::of);
    }

    Uni<Status> execute(Principal principal, String txnId, @Nullable String feeToken) {
        return transactions
                .owned(database, principal, txnId)
                .chain(txn -> execute(principal, txn, feeToken))
                .map(Status::of);
    }

    Uni<Transaction> execute(Principal principal, Transaction quote, @Nullable String feeToken) {
        return accept(principal, quote, feeToken, new Handling(null, this::hold, Payments.Alongside.NOTHING));
    }

    Uni<Transaction> executeWithoutHolding(Transaction quote, @Nullable UUID approvalId, Payments.Alongside alongside) {
        Holding refuse = (accepted, review, reason) -> endQuote(quote.in(TransactionState.EXPIRED))
                .chain(() -> Uni.createFrom()
                        .failure(new ApprovalNeededException(
                                reason,
                                quote.quote().sponsored()
                                        ? BigInteger.ZERO
                                        : quote.quote().nativeFee())));
        return accept(quote.preparedBy(), quote, null, new Handling(approvalId, refuse, alongside));
    }

    /** Holds a session's quote until the guardians approve it in place of the session's terms. */
    Uni<Transaction> holdOutsideTerms(Principal session, Transaction quote, ApprovalDescription about) {
        return current(quote).chain(txn -> {
            if (txn.state() != TransactionState.QUOTED) {
                return Uni.createFrom().item(txn);
            }
            AnyNetwork network = settings.anyNetwork(txn.network());
            Transaction asked = txn.queued(
                    new Acceptance(session, Instant.now(), txn.quote().choose(null)).askingOutsideTerms());
            return reviews.of(asked, network)
                    .chain(review -> held.hold(asked, review, ApprovalCheck.subjectOf(network, review.calls()), about))
                    .chain(() -> stored(asked));
        });
    }

    private Uni<Transaction> accept(
            Principal principal, Transaction quote, @Nullable String feeToken, Handling handling) {
        return current(quote).chain(txn -> {
            if (txn.state() != TransactionState.QUOTED) {
                return Uni.createFrom().item(txn);
            }
            AnyNetwork network = settings.anyNetwork(txn.network());
            Transaction queued = txn.queued(
                    new Acceptance(principal, Instant.now(), txn.quote().choose(feeToken)));
            return WalletGuard.requireUnlocked(database, txn.walletId())
                    .chain(() -> reviews.of(queued, network))
                    .chain(review -> review.decision().needsApproval() && handling.approvalId() == null
                            ? enqueueWithinAllowance(queued, review, handling)
                            : enqueue(queued, review, handling));
        });
    }

    /** Holds an unsafe transaction, unless the wallet's allowances have room for it. */
    private Uni<Transaction> enqueueWithinAllowance(Transaction queued, Reviews.Review review, Handling handling) {
        Verdict verdict = requireNonNull(review.decision().verdict());
        Holding holding = handling.holding();
        Holding usedUp =
                (accepted, claimed, reason) -> holding.hold(queued, review, verdict.explanation() + " " + reason);
        return allowances
                .claim(queued.key(), review.network(), verdict.cost())
                .chain(claim -> claim.isEmpty()
                        ? holding.hold(queued, review, verdict.explanation())
                        : enqueue(
                                queued.queued(queued.accepted().usingAllowance()),
                                review.claiming(claim.get()),
                                new Handling(null, usedUp, handling.alongside())));
    }

    /** A caller who hears "expired" or "failed" prepares again, so that is said only once no Execute can still win. */
    Uni<Transaction> current(Transaction txn) {
        return txn.isLapsedQuote()
                ? endQuote(txn.in(TransactionState.EXPIRED))
                : Uni.createFrom().item(txn);
    }

    private Uni<Transaction> endQuote(Transaction ended) {
        return transactions.accept(database, TransactionState.QUOTED, ended).chain(() -> stored(ended));
    }

    private Uni<Transaction> enqueue(Transaction queued, Reviews.Review review, Handling handling) {
        UUID approvalId = handling.approvalId();
        return database.withTransaction(transaction -> Revocations.requireUnrevoked(
                                transaction, queued.accepted().principal())
                        .chain(() -> enqueuer.enqueue(
                                transaction, TransactionState.QUOTED, queued, review, approvalId != null))
                        .call(won -> won && approvalId != null
                                ? ApprovalStore.cover(
                                        transaction,
                                        approvalId,
                                        queued.id(),
                                        ApprovalCheck.subjectOf(review.network(), review.calls()))
                                : Uni.createFrom().voidItem())
                        .call(won -> won
                                ? handling.alongside().run(transaction, queued)
                                : Uni.createFrom().voidItem()))
                .invoke(() -> scheduler.wake(review.network()))
                .chain(won -> won ? Uni.createFrom().item(queued) : stored(queued))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.TRANSACTION_FAILED)
                .recoverWithUni(refusal -> endQuote(queued.failed(Failure.from((ApiException) refusal))))
                .onFailure(failure -> failure instanceof FeeAllowance.UsedUpException
                        || failure instanceof Allowances.UsedUpException)
                .recoverWithUni(usedUp -> handling.holding().hold(queued, review, String.valueOf(usedUp.getMessage())));
    }

    private Uni<Transaction> hold(Transaction accepted, Reviews.Review review, String reason) {
        return held.hold(accepted, review, reason).chain(() -> stored(accepted));
    }

    private Uni<Transaction> stored(Transaction txn) {
        return transactions.get(database, txn.id());
    }
}
