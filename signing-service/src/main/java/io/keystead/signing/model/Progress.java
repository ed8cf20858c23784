package io.keystead.signing.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The part of a transaction that changes as it is sent.
 *
 * @param sender the address whose queue has it now: the wallet's own, or a relayer's
 * @param mined where it is on chain, whether it succeeded there or not
 * @param feePaid what all tries that are confirmed have cost their senders
 * @param order a relayed transaction's signed order, as its chain family stores it
 * @param tries how often a relayer has taken the order without running it
 * @param tracking null while there is nothing to note
 */
public record Progress(
        TransactionState state,
        String sender,
        @Nullable Mined mined,
        @Nullable Failure failure,
        BigInteger feePaid,
        @Nullable String order,
        int tries,
        @Nullable Tracking tracking) {

    public record Mined(
            String hash,
            long block,
            boolean succeeded,
            boolean feeUnpaid,
            @Nullable String contractAddress) {
        public Mined(String hash, long block, boolean succeeded, boolean feeUnpaid) {
            this(hash, block, succeeded, feeUnpaid, null);
        }
    }

    static Progress quoted(String wallet) {
        return new Progress(TransactionState.QUOTED, wallet, null, null, BigInteger.ZERO, null, 0, null);
    }

    /** Whether a relayed transaction ran far enough for the wallet to pay the fee in its order. */
    public boolean paidItsRelayer() {
        return mined != null && !mined.feeUnpaid();
    }

    public Tracking tracked() {
        return tracking == null ? Tracking.NONE : tracking;
    }

    Progress with(Tracking next) {
        return new Progress(state, sender, mined, failure, feePaid, order, tries, next);
    }

    /** What held a transaction up no longer does once it moves on. */
    private @Nullable Tracking cleared() {
        return tracking == null ? null : tracking.heldUpBy(null);
    }

    public Progress in(TransactionState next) {
        return new Progress(next, sender, null, null, feePaid, order, tries, cleared());
    }

    public Progress included(Mined where) {
        return new Progress(TransactionState.INCLUDED, sender, where, null, feePaid, order, tries, cleared());
    }

    public Progress executed(Mined where) {
        return new Progress(TransactionState.EXECUTED, sender, where, null, feePaid, order, tries, cleared());
    }

    public Progress failed(Failure why, @Nullable Mined where) {
        return new Progress(TransactionState.FAILED, sender, where, why, feePaid, order, tries, cleared());
    }

    public Progress paying(BigInteger fee) {
        return new Progress(state, sender, mined, failure, feePaid.add(fee), order, tries, tracking);
    }

    public Progress handedTo(String relayer, String signedOrder) {
        return new Progress(TransactionState.QUEUED, relayer, null, null, feePaid, signedOrder, tries, cleared());
    }

    public Progress returnedTo(String wallet) {
        return new Progress(TransactionState.QUEUED, wallet, null, null, feePaid, order, tries + 1, cleared());
    }
}
