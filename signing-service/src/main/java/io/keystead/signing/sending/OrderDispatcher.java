package io.keystead.signing.sending;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/**
 * The wallet's side of a relayed transaction: has its order signed once, and hands it to relayers until it ends. Each method
 * answers false if the transactions behind it must wait.
 */
record OrderDispatcher(Pass pass, RelayerPool relayers) {
    /** A try that is mined costs the relayer gas even if the order does not run. */
    private static final int MAX_TRIES = 5;

    Uni<Boolean> dispatch(Transaction txn) {
        if (txn.progress().order() != null) {
            return orders().outcome(txn, txn.progress().tries() < MAX_TRIES).chain(outcome -> resume(txn, outcome));
        }
        if (pass.network().relayer() == null) {
            return fail(
                    txn,
                    Failure.of(Reason.PAYMASTER_ERROR, "The network no longer has a relayer, so nothing was sent."));
        }
        if (mustWait(txn)) {
            return Uni.createFrom().item(false);
        }
        return chooseRelayer()
                .chain(relayer -> orders().simulate(txn, relayer)
                        .chain(simulation -> simulation.either(
                                order -> sign(txn, order, relayer), failure -> waitOrFail(txn, failure))));
    }

    /** The wallet's own transactions go first, since an order may take the wallet's nonce or spend its funds. */
    private boolean mustWait(Transaction txn) {
        return !pass.state().awaitsNoBlock() || pass.state().relayersAtWork().size() >= orders().maxInFlight(txn);
    }

    /** A signed order cannot be taken back, so none is signed that a relayer would then not pay for. */
    private Uni<Boolean> sign(Transaction txn, Orders.UnsignedOrder order, KeyIdentity relayer) {
        Orders.Cost cost = order.cost();
        if (cost == null) {
            return handOver(txn, order.signer(), relayer);
        }

        return pass.fees()
                .fee(pass.state().queue(), txn, cost.least(), cost.most())
                .chain(fee -> fee.isPresent()
                        ? handOver(txn, order.signer(), relayer)
                        : waitOrFail(txn, FeeReservations.noRoom(txn)));
    }

    private Uni<Boolean> resume(Transaction txn, Orders.Outcome outcome) {
        if (outcome instanceof Orders.Outcome.Retry retry) {
            // With no relayer to take it, or a gate that now refuses it, the order stays here until its deadline.
            return mustWait(txn)
                    ? Uni.createFrom().item(false)
                    : chooseRelayer()
                            .chain(relayer -> handOver(txn, retry.handover(), relayer))
                            .onFailure(ApiException.class)
                            .recoverWithItem(true);
        }
        if (outcome instanceof Orders.Outcome.Ended ended) {
            pass.state().update(txn.with(ended.progress()));
        }
        return Uni.createFrom().item(true);
    }

    private Uni<Boolean> handOver(Transaction txn, Supplier<Uni<Orders.Handover>> signer, KeyIdentity relayer) {
        return signer.get()
                .invoke(handover -> {
                    if (handover.walletNonce() != null) {
                        // After a reorg the chain shows this nonce as free again, though the order is about to take it
                        // back.
                        pass.state().reserve(handover.walletNonce());
                    }
                    pass.state().handOver(txn, relayer, handover.order());
                })
                .replaceWith(true);
    }

    /** While earlier orders are on their way, the chain does not yet show the state that this one would meet. */
    private Uni<Boolean> waitOrFail(Transaction txn, Failure failure) {
        return pass.state().relayersAtWork().isEmpty()
                ? fail(txn, failure)
                : Uni.createFrom().item(false);
    }

    private Uni<Boolean> fail(Transaction txn, Failure failure) {
        pass.state().update(txn.failed(failure));
        return Uni.createFrom().item(true);
    }

    /** Orders stay with one relayer while any is on its way, so that they are mined in the order of Execute. */
    private Uni<KeyIdentity> chooseRelayer() {
        return relayers.funded(pass.network())
                .map(funded -> funded.stream()
                        .filter(relayer -> pass.state().relayersAtWork().contains(relayer.address()))
                        .findFirst()
                        .orElse(funded.get(ThreadLocalRandom.current().nextInt(funded.size()))));
    }

    private Orders orders() {
        return pass.sender().orders();
    }
}
