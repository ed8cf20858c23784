package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.Broadcast;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.History;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A wallet's or a relayer's account on an EVM chain, for one pass over its queue. */
record EvmSender(EvmAccount account, SigningGate gate, UnpaidFees unpaidFees) implements Sender {
    private static final Logger LOG = Logger.getLogger(EvmSender.class);
    private static final int MAX_UNMINED = 64;

    @Override
    public State state() {
        return new State(account.head().number(), account.minedNonce(), account.pooledNonce(), account.balance(), true);
    }

    @Override
    public Price marketPrice() {
        return account.prices().offer();
    }

    @Override
    public Price leastPrice() {
        return marketPrice().cappedAt(account.prices().expected());
    }

    @Override
    public int maxUnmined() {
        return MAX_UNMINED;
    }

    @Override
    public Uni<Simulation<Draft>> simulate(Transaction txn) {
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
    @Override
    public Uni<Draft> noOp(long nonce) {
        var call = new Call(account.address(), BigInteger.ZERO, Bytes.EMPTY);
        return new EvmSimulator(account)
                .ofOwnCall(call)
                .map(run -> new UnpricedTransaction(
                        call, EvmSimulator.withMargin(run.orThrow(), call), BigInteger.ZERO, List.of()))
                .map(unpriced -> new EvmDraft(account, gate, unpriced, null));
    }

    /** A no-op sends no value, and needs no more gas than the transaction that it replaced. */
    @Override
    public Draft draftOf(QueuedNonce entry, @Nullable Transaction txn) {
        UnpricedTransaction stored = UnpricedTransaction.of(entry);
        if (!entry.last().noOp()) {
            return new EvmDraft(account, gate, stored, txn);
        }
        var empty = new Call(account.address(), BigInteger.ZERO, Bytes.EMPTY);
        return new EvmDraft(
                account, gate, new UnpricedTransaction(empty, stored.gasLimit(), stored.l1Fee(), List.of()), null);
    }

    @Override
    public Uni<List<BroadcastResult>> broadcast(List<QueuedNonce> entries, ChainView chain) {
        List<RpcRequest> requests = entries.stream()
                .map(entry -> RpcRequest.of("eth_sendRawTransaction", entry.raw()))
                .toList();
        return Batches.send(account.node(), requests)
                .map(results -> IntStream.range(0, entries.size())
                        .mapToObj(i -> resultOf(entries.get(i), results.get(i)))
                        .toList());
    }

    @Override
    public History history() {
        return new EvmHistory(account);
    }

    @Override
    public Orders orders() {
        return new EvmOrders(account, gate, unpaidFees);
    }

    private BroadcastResult resultOf(QueuedNonce entry, RpcResult reply) {
        BroadcastResult result = switch (Broadcast.of(reply)) {
            case ACCEPTED -> BroadcastResult.ACCEPTED;
            case UNDERPRICED -> BroadcastResult.UNDERPRICED;
            // A used nonce may be this very transaction's. The receipts will tell.
            case DEFERRED, NONCE_TOO_LOW -> BroadcastResult.DEFERRED;
            case INSUFFICIENT_FUNDS, REFUSED -> BroadcastResult.REFUSED;
        };
        if (result == BroadcastResult.REFUSED && entry.answer() != BroadcastResult.REFUSED) {
            LOG.warnf(
                    "%s refuses nonce %d of %s: %s",
                    account.network(),
                    entry.nonce(),
                    account.address(),
                    reply.error().orElseThrow().getMessage());
        }
        return result;
    }
}
