package io.keystead.signing.transactions;

import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Transaction;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A quote as the protocol shows it.
 *
 * @param status {@code quoted}, unless an idempotency key named a transaction that has gone further
 */
public record Prepared(UUID txnId, String status, List<FeeOption> feeOptions, boolean sponsored, Instant expiresAt) {
    public static Prepared of(Transaction txn) {
        return new Prepared(
                txn.id(),
                Status.outcomeOf(txn),
                txn.quote().feeOptions(),
                txn.quote().sponsored(),
                txn.expiresAt());
    }
}
