package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the transactions that an account could send next, but for their nonces and prices. */
record EvmDrafts(EvmAccount account, SigningGate gate) {

    /** Whoever holds a wallet's key can give it other code, which would burn whatever gas its relayer brings. */
    private static final Failure OUTGROWN =
            Failure.of(Reason.SIMULATION_FAILED, "The order needs far more gas than it was signed for.");

    Uni<Simulation<Draft>> simulate(Transaction txn) {
        return txn.quote().relayed() ? simulateRelay(txn) : simulateOwn(txn);
    }

    private Uni<Simulation<Draft>> simulateOwn(Transaction txn) {
        return new OwnTransactions(new EvmSimulator(account))
                .plan(EvmPayload.of(txn))
                .map(run -> run.unless(plan -> txn.quote().outgrownBy(plan.gas()))
                        .map(plan -> new EvmDraft(account, gate, plan.transaction(), txn)));
    }

    private Uni<Simulation<Draft>> simulateRelay(Transaction txn) {
        SignedOrder order = SignedOrder.of(txn);
        var call = new Call(Address.parse(txn.wallet()), BigInteger.ZERO, order.relayData());
        return new EvmSimulator(account)
                .run(new CallRequest(account.address(), call, order.authorizations(), Map.of()))
                .map(run -> run.unless(gas -> gas > 2 * order.gasLimit() ? OUTGROWN : null))
                .chain(run -> run.chain(gas -> {
                    // The estimate is too low if the authorization would be skipped now, and the order's own limit is
                    // too low if the chain's prices have risen since it was signed.
                    long gasLimit = GasLimits.capped(gas, Math.max(order.gasLimit(), gas + gas / 8));
                    return account.l1Fee(call, gasLimit)
                            .<Draft>map(l1Fee -> new EvmDraft(
                                    account,
                                    gate,
                                    new UnpricedTransaction(call, gasLimit, l1Fee, order.authorizations()),
                                    txn));
                }));
    }

    /**
     * Estimated like any other transaction: 21,000 gas is too little on some chains, and for a delegated wallet. Another
     * contract that the wallet delegates to may refuse the call, but a transaction that reverts uses its nonce too.
     */
    Uni<Draft> noOp(long nonce) {
        Call estimated = account.code().isEmpty() || account.isDelegated()
                ? emptyCall()
                : new Call(Address.ZERO, BigInteger.ZERO, Bytes.EMPTY);
        return new EvmSimulator(account)
                .run(CallRequest.of(account.address(), estimated))
                .map(run -> noOp(GasLimits.withMargin(run.orThrow()), BigInteger.ZERO));
    }

    /** A no-op sends no value, and needs no more gas than the transaction that it replaced. */
    Draft draftOf(QueuedNonce entry, @Nullable Transaction txn) {
        UnpricedTransaction stored = UnpricedTransaction.of(entry);
        return entry.last().noOp() ? noOp(stored.gasLimit(), stored.l1Fee()) : new EvmDraft(account, gate, stored, txn);
    }

    private Draft noOp(long gasLimit, BigInteger l1Fee) {
        return new EvmDraft(account, gate, new UnpricedTransaction(emptyCall(), gasLimit, l1Fee, List.of()), null);
    }

    private Call emptyCall() {
        return new Call(account.address(), BigInteger.ZERO, Bytes.EMPTY);
    }
}
