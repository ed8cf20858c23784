package io.keystead.signing.transactions;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The part of a transaction that changes as it is sent.
 *
 * @param sender the lane that works on it now: the wallet's own, or a relayer's
 * @param mined where it is on chain, whether it succeeded there or not
 * @param feePaid what all tries that are final have cost their senders
 * @param order a relayed transaction's signed order, in the chain driver's form
 * @param tries how often a relayer has taken the order without running it
 */
public record Progress(
        TxnState state,
        String sender,
        @Nullable Mined mined,
        @Nullable Failure failure,
        BigInteger feePaid,
        @Nullable String order,
        int tries) {

    public record Mined(String hash, long block, boolean succeeded, boolean feeUnpaid) {}

    static Progress quoted(String wallet) {
        return new Progress(TxnState.QUOTED, wallet, null, null, BigInteger.ZERO, null, 0);
    }

    public Progress in(TxnState next) {
        return new Progress(next, sender, null, null, feePaid, order, tries);
    }

    public Progress included(Mined where) {
        return new Progress(TxnState.INCLUDED, sender, where, null, feePaid, order, tries);
    }

    public Progress executed(Mined where) {
        return new Progress(TxnState.EXECUTED, sender, where, null, feePaid, order, tries);
    }

    public Progress failed(Failure why, @Nullable Mined where) {
        return new Progress(TxnState.FAILED, sender, where, why, feePaid, order, tries);
    }

    public Progress paying(BigInteger fee) {
        return new Progress(state, sender, mined, failure, feePaid.add(fee), order, tries);
    }

    public Progress handedTo(String relayer, String signedOrder) {
        return new Progress(TxnState.QUEUED, relayer, null, null, feePaid, signedOrder, tries);
    }

    public Progress returnedTo(String wallet, boolean tried) {
        return new Progress(TxnState.QUEUED, wallet, null, null, feePaid, order, tried ? tries + 1 : tries);
    }
}
