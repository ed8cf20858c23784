package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.config.Network;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.gate.Policy;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.relayers.RelayerPool;
import io.keystead.signing.sending.ChainDriver;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.sponsorship.Budgets;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class EvmDriver implements ChainDriver {
    private final Tools tools;
    private final Policy policy;

    EvmDriver(
            EvmNodes nodes,
            SigningGate gate,
            Market market,
            DryRuns dryRuns,
            RelayerPool relayers,
            Budgets budgets,
            Policy policy) {
        this.tools = new Tools(nodes, gate, market, dryRuns, relayers, budgets);
        this.policy = policy;
    }

    record Tools(
            EvmNodes nodes, SigningGate gate, Market market, DryRuns dryRuns, RelayerPool relayers, Budgets budgets) {}

    static Call callOf(Txn txn) {
        return Json.readTrusted(txn.payload(), Call.class);
    }

    @Override
    public boolean drives(Network network) {
        return true;
    }

    @Override
    public Uni<Void> requireAcceptable(Txn txn, Network network) {
        tools.nodes().require(network);
        List<Call> calls = List.of(callOf(txn));
        Permissions.requireSending(txn.accepted().caller(), txn.key(), network, calls);
        return policy.requireCalls(txn.accepted().caller(), txn.wallet(), network, calls)
                .replaceWithVoid();
    }

    @Override
    public Uni<Account> observe(LaneWork work) {
        Network network = work.lane().network();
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
