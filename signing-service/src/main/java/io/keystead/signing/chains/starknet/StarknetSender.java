package io.keystead.signing.chains.starknet;

import io.keystead.platform.background.Sequence;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.Quote;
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
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.Resources;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wallet's or a relayer's account on Starknet, for one pass over its queue. */
record StarknetSender(StarknetAccountState account, SigningGate gate) implements Sender {
    private static final int MAX_UNMINED = 32;

    @Override
    public State state() {
        return new State(account.minedNonce(), account.pooledNonce(), account.balance(), account.deployed());
    }

    @Override
    public Price marketPrice() {
        return account.prices().offer();
    }

    /** Sequencers drop a transaction whose bound falls below the price, so a first attempt keeps its whole margin. */
    @Override
    public Price leastPrice() {
        return marketPrice();
    }

    @Override
    public int maxUnmined() {
        return MAX_UNMINED;
    }

    @Override
    public Uni<Simulation<Draft>> simulate(Transaction txn) {
        Quote quote = txn.quote();
        return callsFor(txn)
                .chain(calls -> new StarknetSimulator(account)
                        .run(calls)
                        .map(run -> run.unless(needs -> quote.outgrownBy(StarknetSimulator.weight(needs.calls())))
                                .unless(needs -> account.prices().aboveCap(needs.total()))
                                .unless(needs -> account.prices()
                                        .aboveQuote(quote, quote.relayed() ? needs.calls() : needs.total()))
                                .<Draft>map(needs -> new StarknetDraft(
                                        account,
                                        gate,
                                        new UnpricedInvoke(calls, needs.calls()),
                                        needs.deployment(),
                                        txn))));
    }

    /** A relayer deploys the wallet in the same transaction, if that is still needed. */
    private Uni<List<StarknetCall>> callsFor(Transaction txn) {
        if (!txn.quote().relayed()) {
            return Uni.createFrom().item(StarknetCallFormat.callsOf(txn));
        }
        SignedOutsideExecution order = SignedOutsideExecution.of(txn);
        return account.node()
                .classOf(Felt.parse(txn.wallet()), account.block())
                .map(deployed -> deployed.isPresent()
                        ? List.of(order.submission())
                        : List.of(order.deployment(), order.submission()));
    }

    @Override
    public Uni<Draft> noOp(long nonce) {
        return new StarknetSimulator(account)
                .run(List.of())
                .map(Simulation::orThrow)
                .map(needs -> new UnpricedInvoke(
                        List.of(), StarknetDraft.isDeployment(account, nonce) ? needs.deployment() : needs.calls()))
                .map(unpriced -> new StarknetDraft(account, gate, unpriced, Resources.NONE, null));
    }

    @Override
    public Draft draftOf(QueuedNonce entry, @Nullable Transaction txn) {
        return new StarknetDraft(
                account,
                gate,
                UnpricedInvoke.of(entry),
                Resources.NONE,
                entry.last().noOp() ? null : txn);
    }

    @Override
    public Uni<List<BroadcastResult>> broadcast(List<QueuedNonce> entries, ChainView chain) {
        return Sequence.map(entries, new StarknetBroadcaster(account, chain)::send);
    }

    @Override
    public Transfers transfers() {
        return new StarknetTransfers(account, gate);
    }

    @Override
    public Orders orders() {
        return new StarknetOrders(account, gate);
    }
}
