package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Kind;
import io.keystead.signing.approvals.Outcome;
import io.keystead.signing.approvals.Petition;
import io.keystead.signing.approvals.Petitions;
import io.keystead.signing.gate.Verdict;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.Chains;
import io.keystead.signing.sending.LaneScheduler;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Holds a transaction for its guardians, and releases or fails it when they have decided. It has no nonce meanwhile. */
@Singleton
class HeldTransactions implements Outcome {
    private final Pool database;
    private final Settings settings;
    private final TxnStore txns;
    private final Chains chains;
    private final Admission admission;
    private final LaneScheduler scheduler;
    private final Petitions petitions;
    private final ApprovalStore approvals;

    HeldTransactions(
            Pool database,
            Settings settings,
            TxnStore txns,
            Chains chains,
            Admission admission,
            LaneScheduler scheduler,
            Petitions petitions,
            ApprovalStore approvals) {
        this.database = database;
        this.settings = settings;
        this.txns = txns;
        this.chains = chains;
        this.admission = admission;
        this.scheduler = scheduler;
        this.petitions = petitions;
        this.approvals = approvals;
    }

    /** Answers false if the quote has already been executed or swept. */
    Uni<Boolean> hold(Txn accepted, ChainDriver.Review review, String reason) {
        Verdict verdict = requireNonNull(review.judgement().verdict());
        FeeOption fee = accepted.accepted().fee();
        List<ApprovalDescription.Detail> details = new ArrayList<>(verdict.untrustedParties());
        details.add(new ApprovalDescription.Detail(
                "Network fee",
                fee == null
                        ? "Paid by the app"
                        : "About " + fee.displayValue() + " " + fee.token().symbol()));
        details.addAll(review.details());
        var petition = new Petition(
                accepted.id(),
                accepted.accepted().caller(),
                accepted.key(),
                Kind.TRANSACTION,
                // Guardians who are asked only about the fee are not vouching for the recipient, should trust in it
                // end.
                review.judgement().needsApproval() ? review.subject() : "fee",
                "{}",
                new ApprovalDescription(verdict.summary(), reason, details));
        Txn held = accepted.with(accepted.progress().in(TxnState.HELD));
        return approvals.serially(
                held.key(),
                transaction -> txns.accept(transaction, TxnState.QUOTED, held)
                        .call(won -> won
                                ? petitions.open(transaction, petition)
                                : Uni.createFrom().voidItem()));
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.TRANSACTION);
    }

    /** A refusal ends the transaction. Trouble that may pass leaves it held, to be tried again. */
    @Override
    public Uni<?> granted(Approval approval) {
        return txns.get(database, approval.id())
                .call(held -> release(approval, held)
                        .onFailure(HeldTransactions::isFinal)
                        .recoverWithUni(refusal -> database.withTransaction(transaction -> approvals
                                .use(transaction, approval)
                                .chain(() -> fail(transaction, held, Failure.from((ApiException) refusal))))));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        String why = switch (approval.state()) {
            case REJECTED -> "The guardians rejected the transaction";
            case EXPIRED -> "The transaction's approval ran out of time";
            default -> "The transaction was cancelled while it was held";
        };
        return txns.get(database, approval.id())
                .chain(held ->
                        fail(database, held, Failure.of(Reason.APPROVAL_REFUSED, why + ", and nothing was sent.")));
    }

    private Uni<Boolean> release(Approval approval, Txn held) {
        return Uni.createFrom().deferred(() -> {
            AnyNetwork network = settings.anyNetwork(held.network());
            ChainDriver chain = chains.of(network);
            return chain.review(held, network)
                    .chain(() -> chain.quoteAgain(held, network))
                    .map(held::releasedAt)
                    .chain(queued -> database.withTransaction(transaction -> approvals
                            .use(transaction, approval)
                            .chain(won -> won
                                    ? admission.enqueue(transaction, TxnState.HELD, queued, network)
                                    : Uni.createFrom().item(false))))
                    .invoke(() -> scheduler.wake(network));
        });
    }

    private Uni<Boolean> fail(SqlClient client, Txn held, Failure why) {
        return txns.accept(client, TxnState.HELD, held.failed(why));
    }

    private static boolean isFinal(Throwable failure) {
        return failure instanceof ApiException refusal
                && !refusal.reason().retryable()
                && refusal.body().status() < 500;
    }
}
