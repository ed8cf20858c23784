package io.keystead.signing.transactions;

import java.math.BigInteger;

/** A transaction was not sent, because it would have had to be held. Its message says why. */
public final class ApprovalNeededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final BigInteger fee;

    ApprovalNeededException(String reason, BigInteger fee) {
        super(reason, null, false, false);
        this.fee = fee;
    }

    /** What the wallet itself would have paid, in the native token's smallest unit. */
    public BigInteger fee() {
        return fee;
    }
}
