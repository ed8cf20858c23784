package io.keystead.signing.model;

import java.util.Locale;

/** Where a transaction stands. Each change is an event of the same name. */
public enum TransactionState {
    /** Priced, and waiting for Execute. It holds no nonce. */
    QUOTED,
    EXPIRED,
    /** Accepted, and waiting for the guardians. It holds no nonce and no budget. */
    HELD,
    /** Accepted, and waiting for a nonce. */
    QUEUED,
    /** Signed and stored. From here on it may be mined at any moment. */
    SENT,
    INCLUDED,
    EXECUTED,
    FAILED;

    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean hasEnded() {
        return this == EXECUTED || this == FAILED || this == EXPIRED;
    }
}
