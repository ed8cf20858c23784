package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.internal.Caller;
import io.keystead.signing.approvals.Guard;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.Chains;
import io.keystead.signing.sending.LaneScheduler;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Accepts a quote, once. It promises that the transaction will be driven to an end, and touches no chain itself. */
@Singleton
class Execution {
    private final Pool database;
    private final Settings settings;
    private final TxnStore txns;
    private final Chains chains;
    private final Admission admission;
    private final HeldTransactions held;
    private final LaneScheduler scheduler;

    Execution(
            Pool database,
            Settings settings,
            TxnStore txns,
            Chains chains,
            Admission admission,
            HeldTransactions held,
            LaneScheduler scheduler) {
        this.database = database;
        this.settings = settings;
        this.txns = txns;
        this.chains = chains;
        this.admission = admission;
        this.held = held;
        this.scheduler = scheduler;
    }

    Uni<Status> status(Caller caller, String txnId) {
        return current(caller, txnId).map(Status::of);
    }

    Uni<Status> execute(Caller caller, String txnId, @Nullable String feeToken) {
        return current(caller, txnId).chain(txn -> {
            Status before = Status.of(txn);
            if (txn.state() != TxnState.QUOTED) {
                return Uni.createFrom().item(before);
            }
            AnyNetwork network = settings.anyNetwork(txn.network());
            Txn queued =
                    txn.queued(new Acceptance(caller, Instant.now(), txn.quote().choose(feeToken)));
            return Guard.requireUnlocked(database, txn.walletId())
                    .chain(() -> chains.of(network).review(queued, network))
                    .chain(review -> review.judgement().needsApproval()
                            ? hold(
                                    queued,
                                    review,
                                    requireNonNull(review.judgement().verdict()).explanation())
                            : enqueue(queued, review, network));
        });
    }

    /** A caller who hears "expired" or "failed" prepares again, so that is said only once no Execute can still win. */
    private Uni<Txn> current(Caller caller, String txnId) {
        return txns.owned(database, caller, txnId)
                .chain(txn -> txn.isLapsedQuote()
                        ? endQuote(txn.with(txn.progress().in(TxnState.EXPIRED)))
                        : Uni.createFrom().item(txn));
    }

    private Uni<Txn> endQuote(Txn ended) {
        return txns.accept(database, TxnState.QUOTED, ended).chain(() -> txns.get(database, ended.id()));
    }

    private Uni<Status> enqueue(Txn queued, ChainDriver.Review review, AnyNetwork network) {
        return database.withTransaction(transaction -> admission
                        .enqueue(transaction, TxnState.QUOTED, queued, network)
                        .call(won -> won && review.judgement().enforced()
                                ? FeeAllowance.draw(transaction, queued, network)
                                : Uni.createFrom().voidItem()))
                .invoke(() -> scheduler.wake(network))
                .chain(won -> won ? Uni.createFrom().item(Status.of(queued)) : statusOf(queued))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.TRANSACTION_FAILED)
                .recoverWithUni(refusal -> endQuote(queued.failed(Failure.from((ApiException) refusal)))
                        .map(Status::of))
                .onFailure(FeeAllowance.UsedUpException.class)
                .recoverWithUni(usedUp -> hold(queued, review, String.valueOf(usedUp.getMessage())));
    }

    private Uni<Status> hold(Txn accepted, ChainDriver.Review review, String reason) {
        return held.hold(accepted, review, reason).chain(() -> statusOf(accepted));
    }

    private Uni<Status> statusOf(Txn txn) {
        return txns.get(database, txn.id()).map(Status::of);
    }
}
