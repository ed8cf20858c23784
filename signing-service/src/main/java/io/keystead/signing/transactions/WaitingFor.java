package io.keystead.signing.transactions;

import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import org.jspecify.annotations.Nullable;

/** Says in plain words what a transaction is waiting for. The sentences are for people, and may change. */
final class WaitingFor {
    private WaitingFor() {}

    /** Null once it is final. */
    static @Nullable String of(Transaction txn) {
        return switch (txn.state()) {
            case QUOTED -> "It is waiting for Execute.";
            case HELD -> "It is waiting for the wallet's guardians to approve it.";
            case QUEUED, SENT -> unmined(txn);
            case INCLUDED -> "It is in a block, and is waiting for more blocks to confirm it.";
            case EXECUTED, FAILED, EXPIRED ->
                txn.isFinalized() ? null : "It is confirmed, and is waiting for the chain to call its block final.";
        };
    }

    private static String unmined(Transaction txn) {
        Progress progress = txn.progress();
        boolean sent = txn.state() == TransactionState.SENT;
        boolean withRelayer = !progress.sender().equals(txn.wallet());
        if (txn.requests().cancel()) {
            return sent
                    ? "It is waiting for an empty transaction to take its nonce. Until then it may still run."
                    : "It is waiting for its signed order to expire. Until then anyone who saw the order can still run it.";
        }
        Tracking.Obstacle obstacle = progress.tracked().obstacle();
        if (obstacle != null) {
            return heldUpBy(obstacle, withRelayer);
        }
        if (sent) {
            return "It has been sent, and is waiting for a block.";
        }
        if (withRelayer) {
            return "It is waiting for a relayer to send it.";
        }
        return progress.order() == null
                ? "It is waiting for its turn in the wallet's queue."
                : "A relayer could not get it mined. It is waiting for another try, or for its signed order to expire.";
    }

    private static String heldUpBy(Tracking.Obstacle obstacle, boolean withRelayer) {
        return switch (obstacle) {
            case EARLIER_TRANSACTIONS ->
                "It is waiting for the %s's earlier transactions to be mined."
                        .formatted(withRelayer ? "relayer" : "wallet");
            case SIMULATION -> "The node could not simulate it, and it is waiting for another try.";
            case UNDERPRICED ->
                "The network asks a higher fee than it offers. It is waiting for fees to fall, or for room to offer more.";
            case DEFERRED ->
                "The node will take it only after earlier transactions are mined, or when its pool has room.";
            case REFUSED -> "The node refuses it. It is being sent again, and will be cancelled if that goes on.";
            case NO_RECEIPT -> "Its nonce has been used, and it is waiting for the node to show by which transaction.";
            case NODE -> "It is waiting for the network's node to answer.";
            case RELAYER -> "It is waiting for the operator to fund or repair the relayers.";
            case SERVICE -> "It is waiting for a part of this server that did not answer.";
        };
    }
}
