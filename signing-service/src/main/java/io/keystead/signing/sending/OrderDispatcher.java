package io.keystead.signing.sending;

import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.QueuedSigner.Decision;
import io.keystead.signing.sending.QueuedSigner.Simulated;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.function.Supplier;

/** The wallet's side of a relayed transaction: has its order signed, once, and hands it to a relayer. */
final class OrderDispatcher implements QueuedSigner.Route {
    private final Pass pass;
    private final QueueState state;

    /** Orders stay with one relayer while any is on its way, so that they are mined in the order of Execute. */
    private final Uni<KeyIdentity> relayer;

    OrderDispatcher(Pass pass, RelayerPool relayers) {
        this.pass = pass;
        this.state = pass.state();
        this.relayer = relayerFor(pass, relayers).memoize().indefinitely();
    }

    private static Uni<KeyIdentity> relayerFor(Pass pass, RelayerPool relayers) {
        return Uni.createFrom()
                .deferred(() -> relayers.funded(pass.network()))
                .chain(funded -> funded.stream()
                        .filter(key -> pass.state().relayersAtWork().contains(key.address()))
                        .findFirst()
                        .map(key -> Uni.createFrom().item(key))
                        .orElseGet(() -> relayers.choose(pass.network())));
    }

    Uni<KeyIdentity> relayer() {
        return relayer;
    }

    /** The wallet's own transactions go first, since an order may take the wallet's nonce or spend its funds. */
    @Override
    public int room(Transaction txn) {
        return state.awaitsNoBlock() && !awaitsOutsideTransactions(txn)
                ? pass.sender().orders().maxInFlight(txn)
                        - state.relayersAtWork().size()
                : 0;
    }

    @Override
    public Uni<Simulated> simulate(Transaction txn) {
        if (pass.network().relayer() == null) {
            Failure gone =
                    Failure.of(Reason.PAYMASTER_ERROR, "The network no longer has a relayer, so nothing was sent.");
            return Uni.createFrom().item(ahead -> Decision.instead(() -> fail(txn, gone)));
        }
        return relayer.chain(chosen -> pass.sender()
                .orders()
                .simulate(txn, chosen)
                .<Simulated>map(simulation -> ahead -> simulation.either(
                        order -> reserve(
                                txn,
                                order,
                                chosen,
                                !ahead.isEmpty() || state.relayersAtWork().contains(chosen.address())),
                        failure -> Decision.instead(() -> waitOrFail(txn, failure)))));
    }

    /** An imported or exported key may have sent some, and a delegation would displace the first of them. */
    private boolean awaitsOutsideTransactions(Transaction txn) {
        return txn.progress().order() == null
                && state.relayersAtWork().isEmpty()
                && pass.sender().orders().needsPooledNonce();
    }

    /** A signed order cannot be taken back, so none is signed that a relayer would then not pay for. */
    private Uni<Decision> reserve(
            Transaction txn, Orders.UnsignedOrder order, KeyIdentity chosen, boolean behindAnother) {
        Decision sign = new Decision.Sign(
                BigInteger.ZERO, false, () -> handOver(txn, () -> order.signer().sign(behindAnother), chosen));
        Orders.Cost cost = order.cost();
        if (cost == null) {
            return Uni.createFrom().item(sign);
        }
        return pass.fees()
                .fee(state.queue(), txn, cost.least(), cost.most())
                .map(fee -> fee.isPresent()
                        ? sign
                        : new Decision.Instead(() -> waitOrFail(txn, FeeReservations.noRoom(txn))));
    }

    /** Answers what records the hand-over. */
    Uni<Runnable> handOver(Transaction txn, Supplier<Uni<Orders.Handover>> signer, KeyIdentity chosen) {
        return signer.get().map(handover -> () -> {
            if (handover.walletNonce() != null) {
                // After a reorg the chain shows this nonce as free again, though the order is about to take it back.
                state.reserve(handover.walletNonce());
            }
            state.handOver(txn, chosen, handover.order());
        });
    }

    /** While earlier orders are on their way, the chain does not yet show the state that this one would meet. */
    private Uni<Boolean> waitOrFail(Transaction txn, Failure failure) {
        return state.relayersAtWork().isEmpty()
                ? fail(txn, failure)
                : Uni.createFrom().item(false);
    }

    private Uni<Boolean> fail(Transaction txn, Failure failure) {
        state.update(txn.failed(failure));
        return Uni.createFrom().item(true);
    }
}
