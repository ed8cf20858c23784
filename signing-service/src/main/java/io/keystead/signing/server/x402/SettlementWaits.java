package io.keystead.signing.server.x402;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.server.x402.Refusal.Code;
import io.keystead.signing.transactions.CallReceipts;
import io.keystead.signing.transactions.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Waits for a settlement that has been queued, on behalf of the one request that holds its claim. */
@Singleton
class SettlementWaits {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(20);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(250);
    private static final Duration RENEWAL_INTERVAL = Duration.ofSeconds(1);
    private static final Failure NOT_IN_TIME =
            Failure.of(Reason.TX_FAILED, "The payment could not be sent in time, and will not be sent.");

    private final Payments payments;
    private final CallReceipts receipts;
    private final SettlementClaims claims;
    private final ChainChecks checks;
    private final Duration patience;

    SettlementWaits(
            Payments payments, CallReceipts receipts, SettlementClaims claims, ChainChecks checks, Settings settings) {
        this.payments = payments;
        this.receipts = receipts;
        this.claims = claims;
        this.checks = checks;
        // A success that is reported after auth-service has stopped listening would be lost.
        this.patience = shorter(
                LONGEST_WAIT, settings.outbound().timeout().multipliedBy(2).dividedBy(3));
    }

    /** One request to settle a payment. */
    record Request(UUID id, Instant started, SignedPayment payment) {}

    static boolean hasFailed(Transaction txn) {
        return txn.state() == TransactionState.FAILED || txn.state() == TransactionState.EXPIRED;
    }

    static Refusal failed(Transaction txn) {
        Failure failure = requireNonNullElse(txn.progress().failure(), Failure.CANCELLED);
        return new Refusal(Code.TRANSACTION_FAILED, failure.message(), hashOf(txn));
    }

    /** Answers the hash of the transaction that moved the tokens, to at most one request. Any other gets a {@link Refusal}. */
    Uni<String> awaitSuccess(Request request, Transaction queued) {
        return claims.hold(queued.id(), request.id())
                .chain(held -> held
                        ? poll(request, queued, FIRST_PAUSE, Instant.now())
                                .onFailure()
                                .call(() -> claims.release(queued.id(), request.id()))
                        : refuseRepeat(queued));
    }

    private Uni<String> poll(Request request, Transaction txn, Duration pause, Instant renewed) {
        if (hasFailed(txn)) {
            return Uni.createFrom().failure(failed(txn));
        }
        Progress.Mined mined = txn.progress().mined();
        if (mined == null || !mined.succeeded()) {
            return waitOn(request, txn, pause, renewed);
        }
        return receipts.of(txn, mined)
                .chain(receipt -> receipt.map(found -> report(request, txn, found))
                        .orElseGet(() -> waitOn(request, txn, pause, renewed)));
    }

    private Uni<String> waitOn(Request request, Transaction txn, Duration pause, Instant renewed) {
        Instant now = Instant.now();
        Duration limit = hashOf(txn).isEmpty()
                ? patience
                : shorter(patience, request.payment().timeout());
        if (now.isAfter(request.started().plus(limit))) {
            // A buyer who is refused must not be charged later, if that can still be helped.
            return payments.awaitSignedOrFail(txn, Duration.ZERO, NOT_IN_TIME).map(last -> {
                throw hasFailed(last) ? failed(last) : pending(last);
            });
        }
        boolean due = now.isAfter(renewed.plus(RENEWAL_INTERVAL));
        return (due ? renew(request, txn) : Uni.createFrom().voidItem())
                .onItem()
                .delayIt()
                .by(pause)
                .plug(Contexts::resumeHere)
                .chain(() -> reread(txn))
                .chain(next -> poll(request, next, shorter(pause.multipliedBy(2), LONGEST_PAUSE), due ? now : renewed));
    }

    /** One that can no longer be paid would hold up those behind it until all ahead are confirmed, so it is dropped. */
    private Uni<Void> renew(Request request, Transaction txn) {
        Uni<Void> held = claims.hold(txn.id(), request.id()).replaceWithVoid();
        if (!txn.isUnsignedInQueue()) {
            return held;
        }
        return held.call(() -> checks.requireSpendable(request.payment())
                .replaceWith(txn)
                .onFailure()
                .recoverWithUni(failure -> failure instanceof Refusal
                        ? payments.awaitSignedOrFail(
                                txn, Duration.ZERO, Failure.of(Reason.TX_FAILED, String.valueOf(failure.getMessage())))
                        : Uni.createFrom().item(txn)));
    }

    private Uni<String> report(Request request, Transaction txn, CallReceipts.CallReceipt receipt) {
        if (!request.payment().isLoggedIn(receipt)) {
            return Uni.createFrom()
                    .failure(new Refusal(
                            Code.NO_TRANSFER,
                            "The transaction was mined, but the token did not make the transfer.",
                            receipt.transactionHash()));
        }
        return claims.report(txn.id(), request.id())
                .chain(first -> first ? Uni.createFrom().item(receipt.transactionHash()) : refuseRepeat(txn));
    }

    private Uni<String> refuseRepeat(Transaction txn) {
        return claims.stateOf(txn.id())
                .chain(state -> reread(txn).map(now -> {
                    throw state == SettlementClaims.State.REPORTED
                            ? new Refusal(
                                    Code.NONCE_USED,
                                    "The payment was settled, and an earlier request was told so.",
                                    hashOf(now))
                            : pending(now);
                }));
    }

    private Uni<Transaction> reread(Transaction txn) {
        return payments.get(txn.preparedBy(), txn.id().toString());
    }

    private static Refusal pending(Transaction txn) {
        return new Refusal(
                Code.PENDING, "The payment is on its way. Repeat the request to learn its outcome.", hashOf(txn));
    }

    private static String hashOf(Transaction txn) {
        return requireNonNullElse(PaymentView.hashOf(txn), "");
    }

    private static Duration shorter(Duration one, Duration other) {
        return Collections.min(List.of(one, other));
    }
}
