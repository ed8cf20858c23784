package io.keystead.signing.starknet;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.gate.Consent;
import io.keystead.signing.gate.Policy;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.gate.StarknetPermissions;
import io.keystead.signing.relayers.RelayerPool;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Quote;
import io.keystead.signing.transactions.Txn;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;

@Singleton
class StarknetDriver implements ChainDriver {
    private final Tools tools;
    private final Policy policy;
    private final Quoter quoter;

    StarknetDriver(
            StarknetNodes nodes,
            SigningGate gate,
            DryRuns dryRuns,
            RelayerPool relayers,
            Pool database,
            Policy policy,
            Quoter quoter) {
        this.tools = new Tools(nodes, gate, dryRuns, relayers, database);
        this.policy = policy;
        this.quoter = quoter;
    }

    record Tools(StarknetNodes nodes, SigningGate gate, DryRuns dryRuns, RelayerPool relayers, Pool database) {}

    static List<StarknetCall> callsOf(Txn txn) {
        return List.of(Json.readTrusted(txn.payload(), StarknetCall[].class));
    }

    @Override
    public boolean drives(AnyNetwork network) {
        return network instanceof StarknetNetwork;
    }

    @Override
    public List<StarknetCall> calls(Txn txn) {
        return callsOf(txn);
    }

    @Override
    public Uni<Review> review(Txn txn, AnyNetwork any) {
        var network = (StarknetNetwork) any;
        tools.nodes().require(network);
        List<StarknetCall> calls = callsOf(txn);
        StarknetPermissions.requireSending(txn.accepted().caller(), txn.key(), network, calls);
        return policy.judge(txn.accepted().caller(), txn.key(), network, calls)
                .map(judgement -> new Review(judgement, Consent.subjectOf(network, calls), details(calls)));
    }

    @Override
    public Uni<Quote> quoteAgain(Txn txn, AnyNetwork network) {
        return quoter.quote(
                txn.accepted().caller(),
                txn.key(),
                (StarknetNetwork) network,
                callsOf(txn),
                txn.quote().relayed());
    }

    @Override
    public Uni<Account> observe(LaneWork work) {
        var network = (StarknetNetwork) work.lane().network();
        StarknetNode node = tools.nodes().require(network);
        return AccountState.read(node, network, work.lane().signer())
                .chain(state -> new History(node, state)
                        .inclusions(work.slots())
                        .map(inclusions -> new LaneAccount(
                                tools, work, new Market(network, state.head().prices()), state, inclusions)));
    }

    private static List<ApprovalDescription.Detail> details(List<StarknetCall> calls) {
        return IntStream.range(0, calls.size())
                .mapToObj(i -> new ApprovalDescription.Detail(
                        "Call " + (i + 1),
                        "%s on %s with %s"
                                .formatted(
                                        calls.get(i).entrypoint(),
                                        calls.get(i).contractAddress(),
                                        calls.get(i).calldata())))
                .toList();
    }
}
