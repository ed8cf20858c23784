package io.keystead.signing.queue;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One of an entry's attempts, in a block.
 *
 * @param detail what the chain family needs in order to explain a failure
 */
public record Inclusion(
        String hash,
        long block,
        String blockHash,
        BigInteger feePaid,
        Effect effect,
        @Nullable String detail) {

    public enum Effect {
        SUCCEEDED,
        FAILED,
        /** A relayed order failed without paying the fee that it promised. */
        FEE_UNPAID,
        /** The nonce is used, but the entry's work was not run. */
        NONE
    }
}
