package io.keystead.signing.model;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One payment or contract call, from its quote to its end.
 *
 * @param key the wallet's
 * @param payload its calls, as its chain family stores them
 */
public record Transaction(
        UUID id,
        Principal preparedBy,
        KeyIdentity key,
        String network,
        String payload,
        Quote quote,
        Instant expiresAt,
        @Nullable Acceptance acceptance,
        Progress progress,
        OwnerRequests requests) {

    private static final Duration FINAL_WHEN_UNWATCHED = Duration.ofDays(1);

    public static Transaction quoted(
            Principal principal, KeyIdentity key, AnyNetwork network, String payload, Quote quote) {
        return new Transaction(
                UUID.randomUUID(),
                principal,
                key,
                network.id(),
                payload,
                quote,
                Instant.now().plus(network.fees().quoteLifetime()).truncatedTo(ChronoUnit.MILLIS),
                null,
                Progress.quoted(key.address()),
                OwnerRequests.NONE);
    }

    public TransactionState state() {
        return progress.state();
    }

    public UUID walletId() {
        return key.id();
    }

    /** The wallet's address. */
    public String wallet() {
        return key.address();
    }

    /** Only for a transaction that Execute has accepted. */
    public Acceptance accepted() {
        return requireNonNull(acceptance);
    }

    /** Whether the wallet has signed nothing for it yet, so that it can still be dropped with no effect. */
    public boolean isUnsignedInQueue() {
        return state() == TransactionState.QUEUED && progress.order() == null;
    }

    /** Whether it has ended, and no reorg can undo that. One that the previous release mined is not watched. */
    public boolean isFinalized() {
        if (progress.tracking() == null && progress.mined() != null) {
            return state().hasEnded()
                    && accepted().at().plus(FINAL_WHEN_UNWATCHED).isBefore(Instant.now());
        }
        return state().hasEnded() && !progress.tracked().reversible();
    }

    /** Whether its queue is to leave it alone for now. */
    public boolean isResting() {
        Instant retryAt = progress.tracked().retryAt();
        return retryAt != null && retryAt.isAfter(Instant.now());
    }

    /** Whether a relayer has spent gas on it for which the wallet promised a fee, and paid none. */
    public boolean leftItsFeeUnpaid() {
        Progress.Mined mined = progress.mined();
        return mined != null
                ? mined.feeUnpaid()
                : quote.relayed() && !quote.sponsored() && progress.feePaid().signum() > 0;
    }

    public boolean isLapsedQuote() {
        return state() == TransactionState.QUOTED && expiresAt.isBefore(Instant.now());
    }

    public Transaction with(Progress next) {
        return new Transaction(id, preparedBy, key, network, payload, quote, expiresAt, acceptance, next, requests);
    }

    public Transaction tracked(UnaryOperator<Tracking> change) {
        return with(progress.with(change.apply(progress.tracked())));
    }

    public Transaction in(TransactionState next) {
        return with(progress.in(next));
    }

    public Transaction failed(Failure why) {
        return with(progress.failed(why, null));
    }

    public Transaction queued(Acceptance terms) {
        return queued(quote, terms);
    }

    /** Queues a held transaction at today's price, if it can still be paid for in the way that was approved. */
    public Transaction releasedAt(Quote now) {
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
        if (now.isFarAbove(quote.nativeFee())) {
            throw Failure.of(
                            Reason.TX_FAILED,
                            "The fee has risen far above the one that was approved, so the transaction was not sent.")
                    .toException();
        }
        return queued(
                new Quote(now.relayed(), now.sponsorCost(), now.feeOptions(), quote.gas(), now.paidGas()),
                new Acceptance(
                        accepted().principal(),
                        Instant.now(),
                        now.choose(fee == null ? null : fee.token().symbol()),
                        null,
                        accepted().outsideTerms()));
    }

    private Transaction queued(Quote price, Acceptance terms) {
        return new Transaction(
                id,
                preparedBy,
                key,
                network,
                payload,
                price,
                expiresAt,
                terms,
                progress.in(TransactionState.QUEUED),
                requests);
    }
}
