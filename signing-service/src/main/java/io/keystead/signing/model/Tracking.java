package io.keystead.signing.model;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the engine notes about a transaction so that its status can explain it. It decides nothing about what is sent, but
 * for the times and counts of retries.
 *
 * @param retryAt when the node is next asked about an order that could not be simulated, or that waits for its deadline
 * @param speedUps how many of the owner's requests to speed it up have been dealt with
 * @param reversible whether it has ended, in a block that the chain does not call final yet
 */
public record Tracking(
        @Nullable Signed signed,
        @Nullable Obstacle obstacle,
        @Nullable Instant retryAt,
        int speedUps,
        boolean reversible) {

    static final Tracking NONE = new Tracking(null, null, null, 0, false);

    /**
     * The transactions that were signed for it.
     *
     * @param sender whose nonce the last of them uses: the wallet's, or a relayer's
     * @param hashes oldest first, no-ops included
     * @param maxFee the most that the last of them can cost its sender
     */
    public record Signed(String sender, long nonce, List<String> hashes, BigInteger maxFee) {}

    /** What keeps a transaction from a block, other than its turn. */
    public enum Obstacle {
        EARLIER_TRANSACTIONS,
        SIMULATION,
        UNDERPRICED,
        /** A higher fee would pass the operator's cap, or the account's balance. */
        FEE_CAP,
        /** A higher fee would pass a sponsor budget, or a limit of the wallet or its session. */
        FEE_LIMIT,
        DEFERRED,
        REFUSED,
        NO_RECEIPT,
        NODE,
        RELAYER,
        SERVICE
    }

    public Tracking signedAs(String sender, long nonce, String hash, BigInteger maxFee) {
        List<String> hashes = Stream.concat(signed == null ? Stream.empty() : signed.hashes().stream(), Stream.of(hash))
                .toList();
        return new Tracking(new Signed(sender, nonce, hashes, maxFee), null, null, speedUps, reversible);
    }

    public Tracking heldUpBy(@Nullable Obstacle next) {
        return new Tracking(signed, next, null, speedUps, reversible);
    }

    public Tracking restingUntil(Instant time) {
        return new Tracking(signed, obstacle, time, speedUps, reversible);
    }

    public Tracking withSpeedUps(int count) {
        return new Tracking(signed, obstacle, retryAt, count, reversible);
    }

    public Tracking withReversible(boolean value) {
        return new Tracking(signed, obstacle, retryAt, speedUps, value);
    }
}
