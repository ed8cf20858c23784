package io.keystead.signing.chains.evm;

import io.keystead.evm.node.Broadcast;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.queue.BroadcastResult;
import io.keystead.signing.queue.ChainView;
import io.keystead.signing.queue.Price;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.family.Draft;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.signing.sending.family.Transfers;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A wallet's or a relayer's account on an EVM chain, for one pass over its queue. */
record EvmSender(EvmAccount account, EvmPosition position, SigningGate gate, UnpaidFees unpaidFees) implements Sender {
    private static final Logger LOG = Logger.getLogger(EvmSender.class);
    private static final int MAX_UNMINED = 256;

    @Override
    public State state() {
        return new State(position.minedNonce(), position.pooledNonce(), account.balance(), true);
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
        return new EvmDrafts(account, gate).simulate(txn);
    }

    @Override
    public Uni<Draft> noOp(long nonce) {
        return new EvmDrafts(account, gate).noOp(nonce);
    }

    @Override
    public Draft draftOf(QueuedNonce entry, @Nullable Transaction txn) {
        return new EvmDrafts(account, gate).draftOf(entry, txn);
    }

    @Override
    public Uni<List<BroadcastResult>> broadcast(List<QueuedNonce> entries, ChainView chain) {
        List<RpcRequest> requests = entries.stream()
                .map(entry -> RpcRequest.of("eth_sendRawTransaction", entry.raw()))
                .toList();
        return account.node()
                .rpc()
                .batch(requests)
                .map(results -> IntStream.range(0, entries.size())
                        .mapToObj(i -> resultOf(entries.get(i), results.get(i)))
                        .toList());
    }

    @Override
    public Transfers transfers() {
        return new EvmTransfers(account, gate);
    }

    @Override
    public Orders orders() {
        return new EvmOrders(account, position, gate, unpaidFees);
    }

    /** A relayer's nonce cannot wait for one wallet's own pending transactions, as every later order would wait too. */
    private boolean isAboutItsWallet(RpcResult reply) {
        return account.key().isRelayer()
                && reply.error().filter(Broadcast::isAboutAnAuthority).isPresent();
    }

    private BroadcastResult resultOf(QueuedNonce entry, RpcResult reply) {
        BroadcastResult result = switch (Broadcast.of(reply)) {
            case ACCEPTED -> BroadcastResult.ACCEPTED;
            case UNDERPRICED -> BroadcastResult.UNDERPRICED;
            // A used nonce may be this very transaction's. The receipts will tell.
            case NONCE_TOO_LOW -> BroadcastResult.DEFERRED;
            case DEFERRED -> isAboutItsWallet(reply) ? BroadcastResult.REFUSED : BroadcastResult.DEFERRED;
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
