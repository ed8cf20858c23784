package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Sender;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/**
 * Gives a queued transaction the next nonce, once it passes a simulation, its sender can pay for it, and its fee is reserved.
 * Each method answers false if the transactions behind it must wait.
 */
final class NonceAssigner {
    private final Pass pass;
    private final QueueState state;
    private final Sender sender;

    /** Wallets with an order that this pass has skipped. Their later orders must not overtake it. */
    private final Set<UUID> skipped = new HashSet<>();

    NonceAssigner(Pass pass) {
        this.pass = pass;
        this.state = pass.state();
        this.sender = pass.sender();
    }

    Uni<Boolean> assign(Transaction txn) {
        // An order on its way may use the wallet's next nonce, deploy the wallet, or spend the funds that are counted
        // here.
        if (state.unmined().size() >= sender.maxUnmined()
                || !state.relayersAtWork().isEmpty()) {
            return Uni.createFrom().item(false);
        }
        if (skipped.contains(txn.walletId())) {
            return Uni.createFrom().item(true);
        }
        if (!sender.state().deployed() && state.entries().stream().anyMatch(entry -> entry.nonce() == 0)) {
            return waitOrGiveUp(
                    txn,
                    Failure.of(
                            Reason.TX_FAILED,
                            "The network refuses to deploy the sender's account, so nothing was sent."));
        }
        return sender.simulate(txn)
                .chain(simulation -> simulation.either(draft -> price(txn, draft), failure -> refuse(txn, failure)))
                .onFailure(failure -> pass.isRelayers() && isAboutTheRequest(failure))
                .recoverWithUni(() -> skip(txn));
    }

    private Uni<Boolean> price(Transaction txn, Draft draft) {
        Price offer = sender.marketPrice();
        Price least = sender.leastPrice();
        BigInteger besidesFee = draft.value().add(draft.deploymentFee());
        BigInteger affordable =
                draft.priceWithin(new Funds(state, sender).uncommitted().subtract(besidesFee), offer.tip());
        if (affordable.compareTo(least.max()) < 0) {
            return waitOrGiveUp(
                    txn,
                    pass.isRelayers()
                            ? Failure.of(
                                    Reason.PAYMASTER_ERROR, "The relayer could not pay the fee, so nothing was sent.")
                            : Failure.tooPoor(
                                    pass.network(), sender.state().balance(), besidesFee.add(draft.feeAt(least))));
        }
        return pass.reservePrice(txn, draft, least, offer.cappedAt(affordable))
                .chain(price ->
                        price.isPresent() ? send(txn, draft, price.get()) : refuse(txn, FeeReservations.noRoom(txn)));
    }

    private Uni<Boolean> send(Transaction txn, Draft draft, Price price) {
        if (!sender.state().deployed()) {
            return pass.fillWithNoOp(0, price).replaceWith(false);
        }
        return pass.signFirst(txn, draft, state.freeNonce(pass.chain()), price)
                .invoke(entry -> state.send(txn, entry))
                .replaceWith(true);
    }

    /** A relayer's unmined transactions are other wallets', so waiting for them would change nothing for this order. */
    private Uni<Boolean> refuse(Transaction txn, Failure failure) {
        return pass.isRelayers() ? giveUp(txn, failure) : waitOrGiveUp(txn, failure);
    }

    /** While earlier transactions are unmined, the chain does not yet show the state that this one would meet. */
    private Uni<Boolean> waitOrGiveUp(Transaction txn, Failure failure) {
        return state.awaitsNoBlock() ? giveUp(txn, failure) : Uni.createFrom().item(false);
    }

    /** An order that the node cannot simulate must not hold up other wallets' orders. */
    private Uni<Boolean> skip(Transaction txn) {
        Instant until = sender.orders().signedAt(txn).plus(pass.network().fees().giveUpAfter());
        if (until.isBefore(Instant.now())) {
            return giveUp(
                    txn,
                    Failure.of(
                            Reason.SIMULATION_FAILED,
                            "The node could not simulate the transaction, so it was not sent."));
        }
        skipped.add(txn.walletId());
        return Uni.createFrom().item(true);
    }

    private Uni<Boolean> giveUp(Transaction txn, Failure failure) {
        if (pass.isRelayers() && sender.orders().anyoneCanSubmit()) {
            state.handBack(txn);
        } else {
            state.update(txn.failed(failure));
        }
        return Uni.createFrom().item(true);
    }

    /** The node has just answered for the account, so even a timeout may be this order's doing. A rate limit is not. */
    private static boolean isAboutTheRequest(Throwable failure) {
        return failure instanceof NodeException node && node.kind() != NodeException.Kind.RATE_LIMITED;
    }
}
