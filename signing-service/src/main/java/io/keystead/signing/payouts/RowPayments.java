package io.keystead.signing.payouts;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.transactions.ApprovalNeededException;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/** Pays one row through {@link Payments}. The row and its transaction are stored together, so neither is ever alone. */
@Singleton
class RowPayments {
    private static final Failure TAKEN =
            Failure.of(Reason.TX_FAILED, "Its payout row was cancelled or sent meanwhile, so this was not sent.");
    private static final Failure FEE_RISEN = Failure.of(
            Reason.TX_FAILED, "The fee has risen far above the one that was approved, so the row was not sent.");

    private final Pool database;
    private final Settings settings;
    private final ChainFamilies chains;
    private final Payments payments;
    private final UnsentRows unsent;

    RowPayments(Pool database, Settings settings, ChainFamilies chains, Payments payments, UnsentRows unsent) {
        this.database = database;
        this.settings = settings;
        this.chains = chains;
        this.payments = payments;
        this.unsent = unsent;
    }

    /** A refusal fails the row. A failure that may pass is thrown, and leaves the row waiting. */
    Uni<Void> pay(Payout payout, PayoutRow row) {
        return Uni.createFrom()
                .deferred(() -> send(payout, row))
                .invoke(txn -> {
                    Failure failure = txn.progress().failure();
                    if (failure != null) {
                        throw failure.toException();
                    }
                })
                .replaceWithVoid()
                .onFailure(ApprovalNeededException.class)
                .recoverWithUni(
                        needed -> UnsentRows.hold(database, row, needed.fee()).replaceWithVoid())
                .onFailure(ApiException::isFinal)
                .recoverWithUni(refusal -> database.withTransaction(transaction ->
                                unsent.fail(transaction, payout, row, Failure.from((ApiException) refusal)))
                        .replaceWithVoid());
    }

    private Uni<Transaction> send(Payout payout, PayoutRow row) {
        AnyNetwork network = settings.anyNetwork(payout.network());
        PayoutRow.Order order = row.order();
        Call transfer = chains.callFormat(network)
                .transfer(order.token(), network.family().address(order.recipient()), order.amount());
        var request = new PrepareRequest(
                payout.principal(),
                payout.wallet().id().toString(),
                network,
                List.of(transfer),
                payout.sponsor(),
                null,
                null);
        Payments.Alongside link = (transaction, queued) -> {
            requireApprovedFee(row, queued.quote());
            return UnsentRows.startSending(transaction, row, queued.id()).invoke(won -> {
                if (!won) {
                    throw TAKEN.toException();
                }
            });
        };
        UUID approvalId = row.approvalId();
        return approvalId == null
                ? payments.sendWithoutHolding(request, link)
                : payments.sendApproved(request, approvalId, link);
    }

    private static void requireApprovedFee(PayoutRow row, Quote quote) {
        BigInteger approved = row.heldFee();
        if (approved != null && quote.isFarAbove(approved)) {
            throw FEE_RISEN.toException();
        }
    }
}
