package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.signing.gate.SigningGate;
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

    Uni<Simulation<Draft>> simulate(Transaction txn) {
        return txn.quote().relayed() ? simulateRelay(txn) : simulateOwn(txn);
    }

    private Uni<Simulation<Draft>> simulateOwn(Transaction txn) {
        Call call = EvmCallFormat.callOf(txn);
        return new EvmSimulator(account)
                .ofOwnCall(call)
                .chain(run -> run.unless(txn.quote()::outgrownBy)
                        .chain(gas -> draft(txn, call, EvmSimulator.withMargin(gas, call), List.of())));
    }

    private Uni<Simulation<Draft>> simulateRelay(Transaction txn) {
        SignedOrder order = SignedOrder.of(txn);
        var call = new Call(Address.parse(txn.wallet()), BigInteger.ZERO, order.relayData());
        return new EvmSimulator(account)
                .run(new CallRequest(account.address(), call, order.authorizations(), Map.of()))
                .chain(run -> run.chain(gas -> {
                    // The estimate is the larger only on chains that charge for L1 data in gas.
                    long gasLimit = Math.min(EvmSimulator.MAX_GAS, Math.max(order.gasLimit(), gas + gas / 8));
                    return draft(txn, call, gasLimit, order.authorizations());
                }));
    }

    private Uni<Draft> draft(Transaction txn, Call call, long gasLimit, List<SignedAuthorization> authorizations) {
        return account.l1Fee(call)
                .map(l1Fee -> new EvmDraft(
                        account, gate, new UnpricedTransaction(call, gasLimit, l1Fee, authorizations), txn));
    }

    /** Estimated like any other transaction: 21,000 gas is too little on some chains, and for a delegated wallet. */
    Uni<Draft> noOp(long nonce) {
        var call = new Call(account.address(), BigInteger.ZERO, Bytes.EMPTY);
        return new EvmSimulator(account)
                .ofOwnCall(call)
                .map(run -> new UnpricedTransaction(
                        call, EvmSimulator.withMargin(run.orThrow(), call), BigInteger.ZERO, List.of()))
                .map(unpriced -> new EvmDraft(account, gate, unpriced, null));
    }

    /** A no-op sends no value, and needs no more gas than the transaction that it replaced. */
    Draft draftOf(QueuedNonce entry, @Nullable Transaction txn) {
        UnpricedTransaction stored = UnpricedTransaction.of(entry);
        if (!entry.last().noOp()) {
            return new EvmDraft(account, gate, stored, txn);
        }
        var empty = new Call(account.address(), BigInteger.ZERO, Bytes.EMPTY);
        return new EvmDraft(
                account, gate, new UnpricedTransaction(empty, stored.gasLimit(), stored.l1Fee(), List.of()), null);
    }
}
