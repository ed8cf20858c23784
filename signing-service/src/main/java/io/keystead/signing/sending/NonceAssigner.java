package io.keystead.signing.sending;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.Price;
import io.keystead.signing.sending.QueuedSigner.Decision;
import io.keystead.signing.sending.QueuedSigner.Simulated;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Sender;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives a queued transaction the next nonce, once it passes a simulation, its sender can pay, and its fee is reserved. */
final class NonceAssigner implements QueuedSigner.Route {
    private final Pass pass;
    private final QueueState state;
    private final Sender sender;

    /** Wallets with an order that this pass has skipped. Their later orders must not overtake it. */
    private final Set<UUID> skipped = new HashSet<>();

    private @Nullable Standing standing;

    NonceAssigner(Pass pass) {
        this.pass = pass;
        this.state = pass.state();
        this.sender = pass.sender();
        state.queued().stream().filter(Transaction::isResting).forEach(txn -> skipped.add(txn.walletId()));
    }

    /** What the unmined entries leave for others, which changes only when the queue takes a nonce. */
    private record Standing(long freeNonce, int room, BigInteger funds) {}

    /** An order on its way may use the wallet's next nonce, deploy the wallet, or spend the funds that are counted here. */
    @Override
    public int room(Transaction txn) {
        return state.relayersAtWork().isEmpty() ? standing().room() : 0;
    }

    @Override
    public Uni<Simulated> simulate(Transaction txn) {

        if (txn.requests().cancel()) {
            return instead(() -> giveUp(txn, Failure.CANCELLED));
        }
        if (skipped.contains(txn.walletId())) {
            return instead(() -> skip(txn));
        }
        if (!sender.state().deployed() && state.entries().stream().anyMatch(entry -> entry.nonce() == 0)) {
            return instead(() -> waitOrGiveUp(
                    txn,
                    Failure.of(
                            Reason.TX_FAILED,
                            "The network refuses to deploy the sender's account, so nothing was sent.")));
        }
        return sender.simulate(txn)
                .<Simulated>map(simulation -> ahead -> skipped.contains(txn.walletId())
                        ? Decision.instead(() -> skip(txn))
                        : simulation.either(
                                draft -> price(txn, draft, ahead),
                                failure -> Decision.instead(() -> refuse(txn, failure))))
                .onFailure(failure -> pass.isRelayers() && isAboutTheRequest(failure))
                .recoverWithUni(() -> instead(() -> postpone(txn)));
    }

    private Uni<Decision> price(Transaction txn, Draft draft, List<Decision.Sign> ahead) {
        long nonce = standing().freeNonce() + ahead.size();
        Long asked = txn.requests().nonce();
        if (asked != null && asked != nonce) {
            return Decision.instead(() -> giveUp(txn, Failure.wrongNonce(asked, nonce)));
        }
        boolean alone = draft.nonces() > 1;
        if (alone && !(ahead.isEmpty() && state.awaitsNoBlock())) {
            return Decision.instead(() -> Uni.createFrom().item(false));
        }
        Price offer = sender.marketPrice();
        Price least = sender.leastPrice();
        BigInteger besidesFee = draft.value().add(draft.deploymentFee());
        BigInteger funds =
                ahead.stream().map(Decision.Sign::cost).reduce(standing().funds(), BigInteger::subtract);
        BigInteger affordable = draft.priceWithin(funds.subtract(besidesFee), offer.tip());
        if (affordable.compareTo(least.max()) < 0) {
            return Decision.instead(() -> waitOrGiveUp(
                    txn,
                    pass.isRelayers()
                            ? Failure.of(
                                    Reason.PAYMASTER_ERROR, "The relayer could not pay the fee, so nothing was sent.")
                            : Failure.tooPoor(
                                    pass.network(), sender.state().balance(), besidesFee.add(draft.feeAt(least)))));
        }
        return pass.reservePrice(txn, draft, least, offer.cappedAt(affordable)).map(reserved -> {
            if (reserved.isEmpty()) {
                return new Decision.Instead(() -> refuse(txn, FeeReservations.noRoom(txn)));
            }
            Price price = reserved.get();
            if (!sender.state().deployed()) {
                return new Decision.Instead(() -> pass.fillWithNoOp(0, price).replaceWith(false));
            }
            return new Decision.Sign(
                    draft.value().add(draft.feeAt(price)),
                    alone,
                    () -> pass.signFirst(txn, draft, nonce, price).map(entry -> () -> state.send(txn, entry, draft)));
        });
    }

    private Standing standing() {
        long freeNonce = state.freeNonce(pass.chain());
        if (standing == null || standing.freeNonce() != freeNonce) {
            var funds = new Funds(state, sender);
            int most = sender.state().deployed()
                    ? sender.maxUnmined() - state.unmined().size()
                    : 1;
            standing = new Standing(freeNonce, funds.anyUsesSeveralNonces() ? 0 : most, funds.uncommitted());
        }
        return standing;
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
    private Uni<Boolean> postpone(Transaction txn) {
        Instant now = Instant.now();
        Instant signedAt = sender.orders().signedAt(txn);
        if (signedAt.plus(pass.network().fees().giveUpAfter()).isBefore(now)) {
            return giveUp(
                    txn,
                    Failure.of(
                            Reason.SIMULATION_FAILED,
                            "The node could not simulate the transaction, so it was not sent."));
        }
        state.update(txn.tracked(tracking -> tracking.heldUpBy(Tracking.Obstacle.SIMULATION)
                .restingUntil(now.plus(state.planner().backoff(signedAt, now)))));
        return skip(txn);
    }

    private Uni<Boolean> skip(Transaction txn) {
        skipped.add(txn.walletId());
        return Uni.createFrom().item(true);
    }

    private Uni<Boolean> giveUp(Transaction txn, Failure failure) {
        if (pass.isRelayers() && pass.mined().outcomes().anyoneCanSubmitOrders()) {
            state.handBack(txn);
        } else {
            state.update(txn.failed(failure));
        }
        return Uni.createFrom().item(true);
    }

    private static Uni<Simulated> instead(Supplier<Uni<Boolean>> action) {
        return Uni.createFrom().item(ahead -> Decision.instead(action));
    }

    /** The node has just answered for the account, so even a timeout may be this order's doing. A rate limit is not. */
    private static boolean isAboutTheRequest(Throwable failure) {
        return failure instanceof NodeException node && node.kind() != NodeException.Kind.RATE_LIMITED;
    }
}
