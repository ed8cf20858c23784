package io.keystead.signing.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the protocol shows it. Clients take {@code txnHash} to mean success, so only a success in a block has one.
 *
 * @param status {@code quoted}, {@code pending} or {@code executed}
 * @param state the finer {@link TransactionState}
 * @param isFinal whether it has ended, and no reorg can undo that
 * @param sender the address whose nonce it uses: the wallet's, or a relayer's
 * @param hashes of every transaction that was signed for it, oldest first
 */
public record Status(
        String status,
        String state,
        @Nullable String txnHash,
        @Nullable Long blockNumber,
        @Nullable String contractAddress,
        @JsonProperty("final") boolean isFinal,
        @Nullable String sender,
        @Nullable Long nonce,
        @Nullable List<String> hashes,
        @Nullable Fee fee,
        @Nullable String waitingFor,
        @Nullable Boolean cancelRequested) {

    /**
     * What gas costs the sender, in the native token's smallest unit.
     *
     * @param max the most that the last attempt can cost
     * @param paid what all attempts cost, once the transaction has ended
     */
    public record Fee(String max, @Nullable String paid) {}

    /** The protocol has no status for a failed or expired transaction, so those are thrown. */
    static Status of(Transaction txn) {
        Failure failure = txn.progress().failure();
        if (failure != null) {
            Progress.Mined mined = txn.progress().mined();
            ApiException refusal = describe(txn).addTo(failure.toException());
            throw mined == null ? refusal : refusal.with("txnHash", mined.hash());
        }
        if (txn.state() == TransactionState.EXPIRED) {
            throw new ApiException(
                    ErrorCode.TRANSACTION_EXPIRED,
                    Reason.QUOTE_EXPIRED,
                    "The quote has expired, and nothing was sent. Prepare the transaction again.");
        }
        return describe(txn);
    }

    /** Never throws. The {@code status} of one that has ended without effect is {@code failed} or {@code expired}. */
    public static Status describe(Transaction txn) {
        boolean pending = txn.state() != TransactionState.QUOTED && !txn.state().hasEnded();
        return named(pending ? "pending" : txn.state().wireName(), txn);
    }

    /** Whether its owner's request to cancel it took effect. A cancelled quote is stored as expired. */
    static boolean isCancelled(Transaction txn) {
        return txn.state() == TransactionState.EXPIRED
                ? txn.requests().cancel()
                : Failure.CANCELLED.equals(txn.progress().failure());
    }

    /** For a reply that reports on any transaction, and throws for none. */
    public static String outcomeOf(Transaction txn) {
        return isCancelled(txn) ? "cancelled" : describe(txn).status();
    }

    static Status named(String status, Transaction txn) {
        Progress progress = txn.progress();
        Progress.Mined success = progress.mined() != null && progress.mined().succeeded() ? progress.mined() : null;
        Tracking.Signed signed = progress.tracked().signed();
        return new Status(
                status,
                txn.state().wireName(),
                success == null ? null : success.hash(),
                success == null ? null : success.block(),
                success == null ? null : success.contractAddress(),
                txn.isFinalized(),
                signed == null ? null : signed.sender(),
                signed == null ? null : signed.nonce(),
                signed == null ? null : signed.hashes(),
                signed == null
                        ? null
                        : new Fee(
                                signed.maxFee().toString(),
                                txn.state().hasEnded() ? progress.feePaid().toString() : null),
                WaitingFor.sentenceOf(txn),
                txn.requests().cancel() ? true : null);
    }

    private ApiException addTo(ApiException refusal) {
        BiConsumer<String, @Nullable Object> add = (name, value) -> {
            if (value != null) {
                refusal.with(name, value);
            }
        };
        add.accept("final", isFinal);
        add.accept("sender", sender);
        add.accept("nonce", nonce);
        add.accept("hashes", hashes);
        add.accept("fee", fee);
        add.accept("waitingFor", waitingFor);
        add.accept("cancelRequested", cancelRequested);
        return refusal;
    }
}
