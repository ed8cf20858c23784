package io.keystead.signing.sending.family;

import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A wallet's orders: calls that it signs once, and that a relayer sends and pays the gas for. */
public interface Orders {

    /** How many of the wallet's orders may be with relayers at once, this one included. */
    int maxInFlight(Transaction txn);

    /** Whether a new order would need a nonce of the wallet's that a transaction in the pool has. */
    default boolean needsPooledNonce() {
        return false;
    }

    Uni<Simulation<UnsignedOrder>> simulate(Transaction txn, KeyIdentity relayer);

    Instant signedAt(Transaction txn);

    /** Finds out what became of an order that a relayer handed back. */
    Uni<Outcome> outcome(Transaction txn, boolean mayRetry);

    /** What relaying would cost at today's prices: probably, with the lowest offer that is worth signing, and at most. */
    record Cost(BigInteger likely, BigInteger least, BigInteger most) {}

    /**
     * An order that has passed its simulation.
     *
     * @param cost null if only the relayer's queue prices the order, which is safe when that queue can also fail it
     */
    record UnsignedOrder(@Nullable Cost cost, Signer signer) {}

    interface Signer {

        /** {@code behindAnother} says that an earlier order of the wallet goes first, at the same relayer. */
        Uni<Handover> sign(boolean behindAnother);
    }

    /**
     * A signed order, ready for a relayer.
     *
     * @param order as it is stored
     * @param walletNonce a nonce of the wallet that running the order uses up, or null
     */
    record Handover(String order, @Nullable Long walletNonce) {}

    sealed interface Outcome {
        record Ended(Progress progress) implements Outcome {}

        /** It has run or lapsed, but that is not confirmed yet; or it may no longer be tried, and has not lapsed yet. */
        record Pending() implements Outcome {}

        /** The same signed order can go to a relayer again. */
        record Retry(Supplier<Uni<Handover>> handover) implements Outcome {}
    }
}
