package io.keystead.signing.sending;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.limits.SpendingLimits;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.family.Draft;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Optional;

/** Reserves a higher fee before anything is signed for it, so that no rise in the market takes spending past a limit. */
@Singleton
class FeeReservations {
    private final Pool database;
    private final SpendingLimits limits;

    FeeReservations(Pool database, SpendingLimits limits) {
        this.database = database;
        this.limits = limits;
    }

    static Failure noRoom(Transaction txn) {
        return txn.quote().sponsored()
                ? Failure.of(
                        Reason.PAYMASTER_ERROR,
                        "The fee has risen above the quote's, and the sponsor budget does not cover that. Nothing was sent.")
                : Failure.of(
                        Reason.TX_FAILED,
                        "The fee has risen above the quote's, and the wallet's limits do not cover that. Nothing was sent.");
    }

    /** The highest price, from {@code least} to {@code wanted}, that the limits leave room for. Empty if there is none. */
    Uni<Optional<Price>> price(NonceQueue queue, Transaction txn, Draft draft, Price least, Price wanted) {
        // A relayer's own deployment is the operator's cost.
        BigInteger deployment = txn.quote().relayed() ? BigInteger.ZERO : draft.deploymentFee();
        BigInteger leastFee = deployment.add(draft.feeAt(least));
        BigInteger wantedFee = deployment.add(draft.feeAt(wanted));
        return fee(queue, txn, leastFee, wantedFee)
                .map(granted -> granted.map(fee -> {
                    if (fee.equals(wantedFee)) {
                        return wanted;
                    }
                    Price capped = wanted.cappedAt(draft.priceWithin(fee.subtract(deployment), wanted.tip()));
                    return capped.isBelow(least) ? least : capped;
                }));
    }

    /** The highest fee for one more try, from {@code least} to {@code wanted}, that is now reserved. Empty if there is none. */
    Uni<Optional<BigInteger>> fee(NonceQueue queue, Transaction txn, BigInteger least, BigInteger wanted) {
        BigInteger paid = txn.progress().feePaid();
        if (paid.add(wanted).compareTo(txn.quote().nativeFee()) <= 0 || !limits.boundGasOf(txn)) {
            return Uni.createFrom().item(Optional.of(wanted));
        }
        // A first offer has a wide margin for the market to rise, and a little of it is not worth a write to every
        // ledger.
        BigInteger quoted = txn.quote().nativeFee().subtract(paid);
        if (txn.state() == TransactionState.QUEUED
                && quoted.compareTo(least.max(wanted.subtract(wanted.shiftRight(2)))) >= 0) {
            return Uni.createFrom().item(Optional.of(quoted));
        }
        return database.withTransaction(transaction -> QueueLeases.requireHeld(transaction, queue)
                        .chain(() -> limits.reserveFee(transaction, txn, paid.add(least), paid.add(wanted))))
                .map(reserved ->
                        Optional.of(reserved.subtract(paid).min(wanted)).filter(fee -> fee.compareTo(least) >= 0));
    }
}
