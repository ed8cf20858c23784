package io.keystead.signing.transactions;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.signing.keys.KeyIdentity;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One payment or contract call, from its quote to its end.
 *
 * @param payload what it does, in the chain driver's form
 */
public record Txn(
        UUID id,
        Caller preparedBy,
        UUID walletId,
        String wallet,
        String network,
        String payload,
        Quote quote,
        Instant expiresAt,
        @Nullable Acceptance acceptance,
        Progress progress) {

    private static final BigInteger MAX_FEE_RISE = BigInteger.valueOf(3);

    public static Txn quoted(Caller caller, KeyIdentity key, AnyNetwork network, String payload, Quote quote) {
        return new Txn(
                UUID.randomUUID(),
                caller,
                key.id(),
                key.address(),
                network.id(),
                payload,
                quote,
                Instant.now().plus(network.fees().quoteLifetime()).truncatedTo(java.time.temporal.ChronoUnit.MILLIS),
                null,
                Progress.quoted(key.address()));
    }

    public TxnState state() {
        return progress.state();
    }

    public KeyIdentity key() {
        return KeyIdentity.of(walletId, preparedBy.projectId(), preparedBy.userId(), wallet);
    }

    /** Only for a transaction that has been executed. */
    public Acceptance accepted() {
        return Objects.requireNonNull(acceptance);
    }

    public Txn with(Progress next) {
        return new Txn(id, preparedBy, walletId, wallet, network, payload, quote, expiresAt, acceptance, next);
    }

    public Txn failed(Failure why) {
        return with(progress.failed(why, null));
    }

    /** Takes a held transaction on at today's price, if it can still be paid for in the way that was approved. */
    Txn releasedAt(Quote now) {
        Failure outgrown = quote.outgrownBy(requireNonNull(now.gas()));
        if (outgrown != null) {
            throw outgrown.toException();
        }
        FeeOption fee = accepted().fee();
        if (fee == null && !now.sponsored()) {
            throw Failure.of(
                            Reason.PAYMASTER_ERROR,
                            "The sponsor budget no longer covers the transaction, so it was not sent.")
                    .toException();
        }
        if (!now.sponsored() && now.nativeFee().compareTo(quote.nativeFee().multiply(MAX_FEE_RISE)) > 0) {
            throw Failure.of(
                            Reason.TX_FAILED,
                            "The fee has risen far above the one that was approved, so the transaction was not sent.")
                    .toException();
        }
        var terms = new Acceptance(
                accepted().caller(),
                Instant.now(),
                now.choose(fee == null ? null : fee.token().symbol()));
        var repriced = new Quote(now.relayed(), now.sponsorCost(), now.feeOptions(), quote.gas());
        return new Txn(
                id,
                preparedBy,
                walletId,
                wallet,
                network,
                payload,
                repriced,
                expiresAt,
                terms,
                progress.in(TxnState.QUEUED));
    }

    boolean isLapsedQuote() {
        return state() == TxnState.QUOTED && expiresAt.isBefore(Instant.now());
    }

    Txn queued(Acceptance terms) {
        return new Txn(
                id,
                preparedBy,
                walletId,
                wallet,
                network,
                payload,
                quote,
                expiresAt,
                terms,
                progress.in(TxnState.QUEUED));
    }
}
