package io.keystead.signing.transactions;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the app that asked for it sees it.
 *
 * @param status EIP-5792's number
 * @param txnHash as in {@link Status}: only a success in a block has one
 */
public record CallsStatus(
        String network,
        String state,
        int status,
        @Nullable String txnHash,
        @Nullable String contractAddress,
        @Nullable Reason reason,
        @Nullable String message,
        @Nullable List<CallReceipts.CallReceipt> receipts) {
    private static final int PENDING = 100;
    private static final int SUCCEEDED = 200;
    private static final int NEVER_INCLUDED = 400;
    private static final int REVERTED = 500;

    private static final Failure EXPIRED =
            Failure.of(Reason.QUOTE_EXPIRED, "The quote has expired, and nothing was sent.");

    /** The cause is looked for only when the block has its confirmations. */
    private static final Failure UNEXPLAINED = Failure.of(Reason.TX_FAILED, "The transaction reverted.");

    static CallsStatus of(Transaction txn, Optional<CallReceipts.CallReceipt> receipt) {
        Status status = Status.describe(txn);
        Failure failure = failureOf(txn);
        return new CallsStatus(
                txn.network(),
                status.state(),
                numberOf(txn),
                status.txnHash(),
                status.contractAddress(),
                failure == null ? null : failure.reason(),
                failure == null ? null : failure.message(),
                receipt.map(List::of).orElse(null));
    }

    private static int numberOf(Transaction txn) {
        Progress.Mined mined = txn.progress().mined();
        if (mined == null) {
            return txn.state().hasEnded() ? NEVER_INCLUDED : PENDING;
        }
        return mined.succeeded() ? SUCCEEDED : REVERTED;
    }

    private static @Nullable Failure failureOf(Transaction txn) {
        if (txn.state() == TransactionState.EXPIRED) {
            return Status.isCancelled(txn) ? Failure.CANCELLED : EXPIRED;
        }
        Failure failure = txn.progress().failure();
        return failure == null && numberOf(txn) == REVERTED ? UNEXPLAINED : failure;
    }
}
