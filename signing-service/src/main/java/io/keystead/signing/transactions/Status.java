package io.keystead.signing.transactions;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the protocol shows it. Clients take a hash to mean success, so only a success in a block has one.
 *
 * @param status {@code quoted}, {@code pending} or {@code executed}
 * @param state the finer {@link TransactionState}
 */
public record Status(
        String status,
        String state,
        @Nullable String txnHash,
        @Nullable Long blockNumber) {
    /** The protocol has no status for a failed or expired transaction, so those are thrown. */
    static Status of(Transaction txn) {
        Progress.Mined mined = txn.progress().mined();
        Failure failure = txn.progress().failure();
        if (failure != null) {
            ApiException refusal = failure.toException();
            throw mined == null ? refusal : refusal.with("txnHash", mined.hash());
        }
        if (txn.state() == TransactionState.EXPIRED) {
            throw new ApiException(
                    ErrorCode.TRANSACTION_EXPIRED,
                    Reason.QUOTE_EXPIRED,
                    "The quote has expired, and nothing was sent. Prepare the transaction again.");
        }
        String state = txn.state().wireName();
        String status =
                txn.state() == TransactionState.QUOTED || txn.state() == TransactionState.EXECUTED ? state : "pending";
        return mined != null && mined.succeeded()
                ? new Status(status, state, mined.hash(), mined.block())
                : new Status(status, state, null, null);
    }
}
