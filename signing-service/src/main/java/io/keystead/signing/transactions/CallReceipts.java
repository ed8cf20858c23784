package io.keystead.signing.transactions;

import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** Reads a mined transaction's receipt as EIP-5792 shows it. */
public interface CallReceipts {
    /** Empty for a chain that has no such receipts, and while the node cannot give this one. It never fails. */
    Uni<Optional<CallReceipt>> of(Transaction txn, Progress.Mined mined);

    /**
     * Its numbers are hex.
     *
     * @param logs only those of the wallet's calls
     * @param status whether the calls took effect, which a relayer's own receipt does not say
     */
    record CallReceipt(
            List<CallLog> logs,
            String status,
            String blockHash,
            String blockNumber,
            String gasUsed,
            String transactionHash) {}

    record CallLog(String address, List<String> topics, String data) {}
}
