package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamily;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

@Singleton
class EvmFamily implements ChainFamily {
    private final EvmNodes nodes;
    private final GasPrices gasPrices;
    private final SigningGate gate;
    private final SponsorBudgets budgets;
    private final UnpaidFees unpaidFees;
    private final RelayerPool relayers;

    EvmFamily(
            EvmNodes nodes,
            GasPrices gasPrices,
            SigningGate gate,
            SponsorBudgets budgets,
            UnpaidFees unpaidFees,
            RelayerPool relayers) {
        this.nodes = nodes;
        this.gasPrices = gasPrices;
        this.gate = gate;
        this.budgets = budgets;
        this.unpaidFees = unpaidFees;
        this.relayers = relayers;
    }

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    @Override
    public CallFormat callFormat(AnyNetwork network) {
        return new EvmCallFormat((Network) network);
    }

    @Override
    public void requireNode(AnyNetwork network) {
        nodes.require((Network) network);
    }

    @Override
    public Uni<Quote> quote(QuoteRequest request) {
        return read((Network) request.network(), request.wallet())
                .chain(account -> new EvmQuoter(
                                account,
                                request.principal(),
                                EvmCallFormat.only(request.calls()),
                                relayers,
                                budgets,
                                unpaidFees)
                        .quote(request.relay()));
    }

    @Override
    public Uni<Sender> sender(AnyNetwork network, KeyIdentity key) {
        var evm = (Network) network;
        EvmNode node = nodes.require(evm);
        return node.latestBlock()
                .chain(head -> Uni.combine()
                        .all()
                        .unis(read(evm, key), EvmPosition.read(evm, node, key, head.number(), head.timestamp()))
                        .with((account, position) -> new EvmSender(account, position, gate, unpaidFees)));
    }

    @Override
    public Uni<RelayerStatus> relayerStatus(AnyNetwork any, List<KeyIdentity> pool) {
        var network = (Network) any;
        List<RpcRequest> requests = new ArrayList<>();
        pool.forEach(key -> requests.add(RpcRequest.of("eth_getBalance", key.address(), "latest")));
        requests.add(
                RpcRequest.of("eth_getCode", requireNonNull(network.relayer()).delegate(), "latest"));
        return nodes.require(network).rpc().batch(requests).map(results -> {
            // Wallets hand this code all their authority, so it must be exactly the code that was reviewed.
            boolean deployed = Quantity.bytes(results.get(pool.size()).value()).equals(KeysteadAccount.runtimeCode());
            return new RelayerStatus(
                    deployed ? null : "The account contract is not deployed at this network's relayer.delegate.",
                    results.stream()
                            .limit(pool.size())
                            .map(result -> Quantity.parse(result.value()))
                            .toList());
        });
    }

    private Uni<EvmAccount> read(Network network, KeyIdentity key) {
        return EvmAccount.read(network, nodes.require(network), key, gasPrices.current(network));
    }
}
