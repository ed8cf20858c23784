package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Call;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.Consent;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.gate.Policy;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.relayers.RelayerPool;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.sponsorship.Budgets;
import io.keystead.signing.transactions.Quote;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class EvmDriver implements ChainDriver {
    private final Tools tools;
    private final Policy policy;
    private final Quoter quoter;
    private final InternalAuth projects;

    EvmDriver(
            EvmNodes nodes,
            SigningGate gate,
            Market market,
            DryRuns dryRuns,
            RelayerPool relayers,
            Budgets budgets,
            Policy policy,
            Quoter quoter,
            InternalAuth projects) {
        this.tools = new Tools(nodes, gate, market, dryRuns, relayers, budgets);
        this.policy = policy;
        this.quoter = quoter;
        this.projects = projects;
    }

    record Tools(
            EvmNodes nodes, SigningGate gate, Market market, DryRuns dryRuns, RelayerPool relayers, Budgets budgets) {}

    static Call callOf(Txn txn) {
        return Json.readTrusted(txn.payload(), Call.class);
    }

    @Override
    public boolean drives(AnyNetwork network) {
        return network instanceof Network;
    }

    @Override
    public List<Call> calls(Txn txn) {
        return List.of(callOf(txn));
    }

    @Override
    public Uni<Review> review(Txn txn, AnyNetwork any) {
        var network = (Network) any;
        tools.nodes().require(network);
        List<Call> calls = List.of(callOf(txn));
        Permissions.requireSending(txn.accepted().caller(), txn.key(), network, calls);
        return policy.judge(txn.accepted().caller(), txn.key(), network, calls)
                .map(judgement ->
                        new Review(judgement, Consent.subjectOf(network, calls), details(calls.get(0), network)));
    }

    @Override
    public Uni<Quote> quoteAgain(Txn txn, AnyNetwork any) {
        var network = (Network) any;
        Caller caller = txn.accepted().caller();
        return quoter.quote(
                new Quoter.Request(
                        caller,
                        projects.project(caller.projectId()),
                        network,
                        Address.parse(txn.wallet()),
                        callOf(txn)),
                txn.quote().relayed());
    }

    private static List<ApprovalDescription.Detail> details(Call call, Network network) {
        var value = new ApprovalDescription.Detail(
                "Value", Amounts.format(call.value(), Network.NATIVE_DECIMALS) + " " + network.symbol());
        return call.data().isEmpty()
                ? List.of(new ApprovalDescription.Detail("To", call.to().toString()), value)
                : List.of(
                        new ApprovalDescription.Detail("Contract", call.to().toString()),
                        value,
                        new ApprovalDescription.Detail("Call data", call.data().toString()));
    }

    @Override
    public Uni<Account> observe(LaneWork work) {
        Network network = (Network) work.lane().network();
        EvmNode node = tools.nodes().require(network);
        return tools.market()
                .prices(network)
                .chain(prices -> AccountState.read(
                                node, Address.parse(work.lane().sender()))
                        .chain(state -> new Inclusions(node, work)
                                .find(state.minedNonce())
                                .map(inclusions -> new EvmAccount(tools, work, state, prices, inclusions))));
    }
}
