package io.keystead.signing.sending.family;

import io.keystead.signing.queue.Price;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;

/** A transaction that lacks only its nonce and its price. Amounts are in the native token's smallest unit. */
public interface Draft {
    /** What is stored with its nonce, and read again by {@link Sender#draftOf}. */
    String stored();

    /** What it sends of the native token, apart from the fee. */
    BigInteger value();

    /** The most that the sender can be charged at this price. */
    BigInteger feeAt(Price price);

    /** The highest {@link Price#max} that costs at most {@code fee} with this tip, and that the operator allows. It may be negative. */
    BigInteger priceWithin(BigInteger fee, BigInteger tip);

    /** What deploying the sender would cost first; zero if that is not needed. */
    BigInteger deploymentFee();

    /** How many of the sender's nonces it uses, starting with its own. One that uses several is sent alone. */
    default int nonces() {
        return 1;
    }

    /** Goes through the signing gate. */
    Uni<Signed> sign(long nonce, Price price);

    /**
     * One signed attempt, and its transaction hash.
     *
     * @param raw what is broadcast
     */
    record Signed(String raw, String hash) {}
}
