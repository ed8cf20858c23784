package io.keystead.signing.queue;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One of an entry's attempts, in a block.
 *
 * @param detail what the chain family needs in order to explain a failure
 * @param contractAddress the contract that a deployment made
 */
public record Inclusion(
        String hash,
        long block,
        String blockHash,
        BigInteger feePaid,
        Effect effect,
        @Nullable String detail,
        @Nullable String contractAddress) {
    public Inclusion(
            String hash, long block, String blockHash, BigInteger feePaid, Effect effect, @Nullable String detail) {
        this(hash, block, blockHash, feePaid, effect, detail, null);
    }

    public Inclusion with(Effect found, @Nullable String why) {
        return new Inclusion(hash, block, blockHash, feePaid, found, why);
    }

    public Inclusion deploying(String address) {
        return new Inclusion(hash, block, blockHash, feePaid, Effect.SUCCEEDED, null, address);
    }

    public enum Effect {
        SUCCEEDED,
        FAILED,
        /** A relayed order failed without paying the fee that it promised. */
        FEE_UNPAID,
        /** The nonce is used, but the entry's work was not run. */
        NONE
    }
}
