package io.keystead.client.transactions;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which transactions to list. Start from {@link #ALL}. A transaction must meet every condition. */
public record TransactionFilter(
        @Nullable List<TransactionState> states,
        @Nullable Instant since,
        @Nullable Instant until,
        @Nullable String address,
        @Nullable String txnHash,
        @Nullable String idempotencyKey,
        @Nullable Boolean bySession) {
    public static final TransactionFilter ALL = new TransactionFilter(null, null, null, null, null, null, null);

    public TransactionFilter inStates(TransactionState... states) {
        return new TransactionFilter(List.of(states), since, until, address, txnHash, idempotencyKey, bySession);
    }

    /** Prepared at this time or later. */
    public TransactionFilter since(Instant since) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }

    /** Prepared before this time. */
    public TransactionFilter until(Instant until) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }

    /** Calls or pays the address, or has it in its call data, as a token transfer has its recipient. */
    public TransactionFilter involving(String address) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }

    /** The hash of any attempt, mined or not. */
    public TransactionFilter withHash(String txnHash) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }

    public TransactionFilter withIdempotencyKey(String idempotencyKey) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }

    public TransactionFilter bySession(boolean bySession) {
        return new TransactionFilter(states, since, until, address, txnHash, idempotencyKey, bySession);
    }
}
