package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gives queued work a nonce, once it passes a dry run and the sender can pay for it. */
record SlotAdmission(
        EvmDriver.Tools tools, LaneWork work, AccountState state, Market.Prices prices, EvmAccount account) {

    /** A transaction that the wallet sends and pays for itself. */
    Uni<Boolean> admitOwn(Txn txn) {
        // An order on its way may use the next nonce for its delegation, or spend the funds counted here.
        if (!work.relayersAtWork().isEmpty()) {
            return Uni.createFrom().item(false);
        }
        Call call = EvmDriver.callOf(txn);
        return tools.dryRuns().ofOwnCall(network(), state.address(), call).chain(run -> {
            Failure failure =
                    run.failure() != null ? run.failure() : txn.quote().outgrownBy(run.gas());
            if (failure != null) {
                return waitOr(() -> work.update(txn.failed(failure)));
            }
            return tools.market().l1Fee(network(), call).chain(l1Fee -> {
                // A session's limit has room for the quoted fee, and for no more.
                BigInteger cap = txn.accepted().caller().scope().isFull()
                        ? null
                        : new BigInteger(
                                Objects.requireNonNull(txn.accepted().fee()).value());
                var draft = new Draft(call, run.withMargin(call), l1Fee, List.of(), cap);
                if (cap != null
                        && draft.costAt(prices.expected())
                                        .subtract(call.value())
                                        .compareTo(cap)
                                > 0) {
                    return waitOr(() -> work.update(txn.failed(Failure.of(
                            Reason.TX_FAILED,
                            "The fee has risen above the quote's, so nothing was sent. Prepare it again."))));
                }
                Failure tooPoor = DryRuns.tooPoor(network(), state.balance(), draft.costAt(prices.expected()));
                return send(txn, draft, () -> work.update(txn.failed(tooPoor)));
            });
        });
    }

    /** A relayer's transaction around an order. A signed order could run anywhere, so a relayer never fails one. */
    Uni<Boolean> admitEnvelope(Txn txn) {
        SignedOrder order = SignedOrder.of(txn).orElseThrow();
        var call = new Call(Address.parse(txn.wallet()), BigInteger.ZERO, order.relayData());
        var request = new CallRequest(state.address(), call, order.authorizations(), Map.of());
        return tools.dryRuns().run(network(), request).chain(run -> {
            if (run.failure() != null) {
                work.handBack(txn, true);
                return Uni.createFrom().item(true);
            }
            // The estimate is the larger only on chains that charge for L1 data in gas.
            long gasLimit = Math.min(DryRuns.MAX_GAS, Math.max(order.gasLimit(), run.gas() + run.gas() / 8));
            return tools.market()
                    .l1Fee(network(), call)
                    .chain(l1Fee -> send(
                            txn,
                            new Draft(call, gasLimit, l1Fee, order.authorizations()),
                            () -> work.handBack(txn, true)));
        });
    }

    private Uni<Boolean> send(Txn txn, Draft draft, Runnable ifTooPoor) {
        BigInteger affordable = draft.priceWithin(Funds.uncommitted(work.slots(), state));
        if (affordable.compareTo(prices.expected()) < 0) {
            return waitOr(ifTooPoor);
        }
        return account.open(txn, draft, prices.offer().cappedAt(affordable))
                .invoke(slot -> work.send(txn, slot))
                .replaceWith(true);
    }

    /** While earlier transactions are unmined, the chain does not yet show what this one would meet. */
    private Uni<Boolean> waitOr(Runnable giveUp) {
        boolean settled = work.unmined().stream().allMatch(Slot::isStranded);
        if (settled) {
            giveUp.run();
        }
        return Uni.createFrom().item(settled);
    }

    private Network network() {
        return (Network) work.lane().network();
    }
}
