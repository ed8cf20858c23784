package io.keystead.signing.starknet;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetCall;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Gives queued work a nonce, once it passes a dry run and the sender can pay for it. The sender is deployed first. */
record SlotAdmission(
        StarknetDriver.Tools tools, LaneWork work, Market market, AccountState state, LaneAccount account) {
    /** A transaction that the wallet sends and pays for itself. */
    Uni<Boolean> admitOwn(Txn txn) {
        // An order on its way may deploy the account, or spend the funds counted here.
        return work.relayersAtWork().isEmpty()
                ? admit(txn, StarknetDriver.callsOf(txn))
                : Uni.createFrom().item(false);
    }

    /** A relayer's transaction around an order. One that the node cannot estimate steps aside, and in the end fails. */
    Uni<Boolean> admitEnvelope(Txn txn) {
        SignedOrder order = SignedOrder.of(txn);
        return tools.nodes()
                .require(market.network())
                .classOf(Felt.parse(txn.wallet()), state.block())
                .chain(deployed -> admit(
                        txn,
                        deployed.isPresent()
                                ? List.of(order.submission())
                                : List.of(order.deployment(), order.submission())))
                .onFailure(NodeException.class)
                .recoverWithUni(() -> order.signedAt()
                                .plus(market.network().fees().giveUpAfter())
                                .isBefore(Instant.now())
                        ? fail(
                                txn,
                                Failure.of(
                                        Reason.SIMULATION_FAILED,
                                        "The node could not simulate the transaction, so it was not sent."))
                        : Uni.createFrom().item(true));
    }

    private Uni<Boolean> admit(Txn txn, List<StarknetCall> calls) {
        if (!state.deployed() && work.slots().stream().anyMatch(slot -> slot.nonce() == 0)) {
            return waitOrFail(
                    txn,
                    Failure.of(
                            Reason.TX_FAILED,
                            "The network refuses to deploy the sender's account, so nothing was sent."));
        }
        return tools.dryRuns().run(market.network(), state, calls).chain(run -> {
            Failure failure = Optional.ofNullable(run.failure())
                    .or(() -> Optional.ofNullable(txn.quote().outgrownBy(DryRuns.weight(run.calls()))))
                    .or(() -> Optional.ofNullable(market.tooDear(run.total())))
                    .or(() -> Optional.ofNullable(
                            market.dearerThanAgreed(txn, txn.quote().relayed() ? run.calls() : run.total())))
                    .orElse(null);
            if (failure != null) {
                // A relayer's other work is other wallets', and changes nothing for this order.
                return txn.quote().relayed() ? fail(txn, failure) : waitOrFail(txn, failure);
            }
            var draft = new Draft(calls, run.calls());
            BigInteger needed = market.cost(run.total(), market.offer()).add(draft.sent(market.network()));
            if (needed.compareTo(market.uncommitted(work.slots(), state)) > 0) {
                return waitOrFail(
                        txn,
                        txn.quote().relayed()
                                ? Failure.of(
                                        Reason.PAYMASTER_ERROR,
                                        "The relayer could not pay the fee, so nothing was sent.")
                                : market.tooPoor(state.balance(), needed));
            }
            return state.deployed()
                    ? account.open(txn, draft)
                            .invoke(slot -> work.send(txn, slot))
                            .replaceWith(true)
                    : account.fill(0, market.offer())
                            .invoke(work::saveAndBroadcast)
                            .replaceWith(false);
        });
    }

    /** While earlier transactions are unmined, the chain does not yet show what this one would meet. */
    private Uni<Boolean> waitOrFail(Txn txn, Failure failure) {
        return work.unmined().stream().allMatch(Slot::isStranded)
                ? fail(txn, failure)
                : Uni.createFrom().item(false);
    }

    private Uni<Boolean> fail(Txn txn, Failure failure) {
        work.update(txn.failed(failure));
        return Uni.createFrom().item(true);
    }
}
