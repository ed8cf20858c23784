package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.gate.ApprovalCheck;
import io.keystead.signing.gate.Verdict;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.QueueScheduler;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.sending.family.ChainFamily;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Holds a transaction for its guardians, and releases or fails it when they have decided. It has no nonce meanwhile. */
@Singleton
class HeldTransactions implements ApprovalHandler {
    private final Pool database;
    private final Settings settings;
    private final TransactionStore transactions;
    private final ChainFamilies chains;
    private final Reviews reviews;
    private final Enqueuer enqueuer;
    private final QueueScheduler scheduler;
    private final ApprovalRequests requests;
    private final ApprovalStore approvals;

    HeldTransactions(
            Pool database,
            Settings settings,
            TransactionStore transactions,
            ChainFamilies chains,
            Reviews reviews,
            Enqueuer enqueuer,
            QueueScheduler scheduler,
            ApprovalRequests requests,
            ApprovalStore approvals) {
        this.database = database;
        this.settings = settings;
        this.transactions = transactions;
        this.chains = chains;
        this.reviews = reviews;
        this.enqueuer = enqueuer;
        this.scheduler = scheduler;
        this.requests = requests;
        this.approvals = approvals;
    }

    /** Answers false if the quote has already been executed or swept. */
    Uni<Boolean> hold(Transaction accepted, Reviews.Review review, String reason) {
        Verdict verdict = requireNonNull(review.decision().verdict());
        return hold(
                accepted,
                review,
                // Approving only a fee must not cover the recipient too, in case the wallet stops trusting them
                // meanwhile.
                review.decision().needsApproval() ? ApprovalCheck.subjectOf(review.network(), review.calls()) : "fee",
                new ApprovalDescription(verdict.summary(), reason, verdict.untrustedParties()));
    }

    /** {@code about} leaves out the fee and the calls in full, which are added here. */
    Uni<Boolean> hold(Transaction accepted, Reviews.Review review, String subject, ApprovalDescription about) {
        FeeOption fee = accepted.accepted().fee();
        List<ApprovalDescription.Detail> details = new ArrayList<>(about.details());
        details.add(new ApprovalDescription.Detail(
                "Network fee",
                fee == null
                        ? "Paid by the app"
                        : "About " + fee.displayValue() + " " + fee.token().symbol()));
        chains.callFormat(review.network())
                .describe(review.calls())
                .forEach(detail -> details.add(detail.asTechnical()));
        var request = new ApprovalRequest(
                accepted.id(),
                accepted.accepted().principal(),
                accepted.key(),
                ApprovalKind.TRANSACTION,
                subject,
                "{}",
                new ApprovalDescription(about.summary(), about.reason(), details));
        Transaction held = accepted.in(TransactionState.HELD);
        return approvals.serially(
                held.key(),
                transaction -> transactions
                        .accept(transaction, TransactionState.QUOTED, held)
                        .call(won -> won
                                ? requests.open(transaction, request)
                                : Uni.createFrom().voidItem()));
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.TRANSACTION);
    }

    /** A refusal ends the transaction. A failure that may pass leaves it held, to be tried again. */
    @Override
    public Uni<?> granted(Approval approval) {
        return transactions
                .get(database, approval.id())
                .call(held -> release(approval, held)
                        .onFailure(ApiException::isFinal)
                        .recoverWithUni(refusal -> database.withTransaction(transaction -> approvals
                                .use(transaction, approval)
                                .chain(() -> fail(transaction, held, Failure.from((ApiException) refusal))))));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        String why = switch (approval.state()) {
            case REJECTED -> "The " + approval.wallet().owner().approversInWords() + " rejected the transaction";
            case EXPIRED -> "The transaction's approval ran out of time";
            default -> "The transaction was cancelled while it was held";
        };
        return transactions
                .get(database, approval.id())
                .chain(held ->
                        fail(database, held, Failure.of(Reason.APPROVAL_REFUSED, why + ", and nothing was sent.")));
    }

    private Uni<Boolean> release(Approval approval, Transaction held) {
        return Uni.createFrom().deferred(() -> {
            AnyNetwork network = settings.anyNetwork(held.network());
            return reviews.of(held, network)
                    .chain(review ->
                            quoteAgain(held, review).chain(quote -> enqueue(approval, held.releasedAt(quote), review)))
                    .invoke(() -> scheduler.wake(network));
        });
    }

    private Uni<Quote> quoteAgain(Transaction held, Reviews.Review review) {
        return chains.of(review.network())
                .quote(new ChainFamily.QuoteRequest(
                        held.accepted().principal(),
                        held.key(),
                        review.network(),
                        review.calls(),
                        held.quote().relayed()));
    }

    private Uni<Boolean> enqueue(Approval approval, Transaction queued, Reviews.Review review) {
        return database.withTransaction(transaction -> approvals
                .use(transaction, approval)
                .chain(won -> won
                        ? enqueuer.enqueue(transaction, TransactionState.HELD, queued, review, true)
                        : Uni.createFrom().item(false)));
    }

    private Uni<Boolean> fail(SqlClient client, Transaction held, Failure why) {
        return transactions.accept(client, TransactionState.HELD, held.failed(why));
    }
}
