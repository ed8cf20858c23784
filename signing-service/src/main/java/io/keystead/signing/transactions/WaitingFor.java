package io.keystead.signing.transactions;

import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction is waiting for.
 *
 * @param code for programs, and stable
 * @param sentence for people, and may change
 */
public record WaitingFor(String code, String sentence) {
    /** Empty once it is final. */
    public static Optional<WaitingFor> of(Transaction txn) {
        return Optional.ofNullable(
                switch (txn.state()) {
                    case QUOTED -> new WaitingFor("execute", "It is waiting for Execute.");
                    case HELD ->
                        new WaitingFor(
                                "guardians",
                                "It is waiting for the wallet's %s to approve it."
                                        .formatted(txn.key().owner().approversInWords()));
                    case QUEUED, SENT -> unmined(txn);
                    case INCLUDED ->
                        new WaitingFor(
                                "confirmations", "It is in a block, and is waiting for more blocks to confirm it.");
                    case EXECUTED, FAILED, EXPIRED ->
                        txn.isFinalized()
                                ? null
                                : new WaitingFor(
                                        "finality",
                                        "It is confirmed, and is waiting for the chain to call its block final.");
                });
    }

    static @Nullable String sentenceOf(Transaction txn) {
        return of(txn).map(WaitingFor::sentence).orElse(null);
    }

    private static WaitingFor unmined(Transaction txn) {
        Progress progress = txn.progress();
        boolean sent = txn.state() == TransactionState.SENT;
        boolean withRelayer = !progress.sender().equals(txn.wallet());
        if (txn.requests().cancel()) {
            return new WaitingFor(
                    "cancellation",
                    sent
                            ? "It is waiting for an empty transaction to take its nonce. Until then it may still run."
                            : "It is waiting for its signed order to expire. Until then anyone who saw the order can still run it.");
        }
        Tracking.Obstacle obstacle = progress.tracked().obstacle();
        if (obstacle != null) {
            return heldUpBy(obstacle, withRelayer, txn.quote().sponsored());
        }
        if (sent) {
            return new WaitingFor("block", "It has been sent, and is waiting for a block.");
        }
        if (withRelayer) {
            return new WaitingFor("queue", "It is waiting for a relayer to send it.");
        }
        return progress.order() == null
                ? new WaitingFor("queue", "It is waiting for its turn in the wallet's queue.")
                : new WaitingFor(
                        "retry",
                        "A relayer could not get it mined. It is waiting for another try, or for its signed order to expire.");
    }

    private static WaitingFor heldUpBy(Tracking.Obstacle obstacle, boolean withRelayer, boolean sponsored) {
        String payer = withRelayer ? "relayer" : "wallet";
        return switch (obstacle) {
            case EARLIER_TRANSACTIONS ->
                new WaitingFor(
                        "earlier_transactions",
                        "It is waiting for the %s's earlier transactions to be mined.".formatted(payer));
            case SIMULATION ->
                new WaitingFor("simulation", "The node could not simulate it, and it is waiting for another try.");
            case UNDERPRICED ->
                new WaitingFor(
                        "fee_too_low",
                        "The network asks a higher fee than it offers. It is waiting for fees to fall, or for room to offer more.");
            case FEE_CAP ->
                new WaitingFor(
                        "fee_cap",
                        "No block has taken it, and the operator's cap or the %s's balance allows no higher fee. It is waiting for fees to fall."
                                .formatted(payer));
            case FEE_LIMIT ->
                sponsored
                        ? new WaitingFor(
                                "sponsor_budget",
                                "Its fee is below the market's, and the sponsor budget is spent. It is waiting for fees to fall, or for more budget.")
                        : new WaitingFor(
                                "fee_limit",
                                "Its fee is below the market's, and the wallet's limits allow no more. It is waiting for fees to fall.");
            case DEFERRED ->
                new WaitingFor(
                        "node_pool",
                        "The node will take it only after earlier transactions are mined, or when its pool has room.");
            case REFUSED ->
                new WaitingFor(
                        "node_refuses",
                        "The node refuses it. It is being sent again, and will be cancelled if that goes on.");
            case NO_RECEIPT ->
                new WaitingFor(
                        "receipt",
                        "Its nonce has been used, and it is waiting for the node to show by which transaction.");
            case NODE -> new WaitingFor("node", "It is waiting for the network's node to answer.");
            case RELAYER -> new WaitingFor("relayer", "It is waiting for the operator to fund or repair the relayers.");
            case SERVICE -> new WaitingFor("service", "It is waiting for a part of this server that did not answer.");
        };
    }
}
