package io.keystead.client.transactions;

import org.jspecify.annotations.Nullable;

/**
 * Where a transaction stands.
 *
 * @param txnHash absent until the transaction is in a block, because a fee bump changes it
 */
public record TransactionResult(
        String txnId, TransactionStatus status, @Nullable String txnHash) {
    /** In a block. It has its confirmations only once the status is {@code EXECUTED}. */
    public boolean isMined() {
        return txnHash != null || status == TransactionStatus.EXECUTED;
    }
}
