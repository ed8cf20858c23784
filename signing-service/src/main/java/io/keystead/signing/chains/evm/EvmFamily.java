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
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamily;
import io.keystead.signing.sending.family.History;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

@Singleton
class EvmFamily implements ChainFamily {
    private final EvmNodes nodes;
    private final GasPrices gasPrices;
    private final SigningGate gate;
    private final SponsorBudgets budgets;
    private final UnpaidFees unpaidFees;
    private final RelayerPool relayers;
    private final Map<String, Receipts> receipts = new ConcurrentHashMap<>();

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
    public Uni<Sender> sender(AnyNetwork any, KeyIdentity key, Block head) {
        var network = (Network) any;
        return Uni.combine()
                .all()
                .unis(read(network, key), EvmPosition.read(network, nodes.require(network), key, head.number(), head.time()))
                .with((account, position) -> new EvmSender(account, position, gate, unpaidFees));
    }

    @Override
    public Blocks blocks(AnyNetwork network) {
        return new EvmBlocks(nodes.require((Network) network));
    }

    @Override
    public History history(AnyNetwork network, KeyIdentity key) {
        EvmNode node = nodes.require((Network) network);
        return new EvmHistory(node, receipts.computeIfAbsent(network.id(), id -> new Receipts(node)), key);
    }

    @Override
    public Uni<Optional<String>> relayerFault(AnyNetwork any) {
        var network = (Network) any;
        RpcRequest code =
                RpcRequest.of("eth_getCode", requireNonNull(network.relayer()).delegate(), "latest");
        // Wallets hand this code all their authority, so it must be exactly the code that was reviewed.
        return nodes.require(network)
                .rpc()
                .batch(List.of(code))
                .map(results -> Quantity.bytes(results.get(0).value()).equals(KeysteadAccount.runtimeCode())
                        ? Optional.empty()
                        : Optional.of("The account contract is not deployed at this network's relayer.delegate."));
    }

    @Override
    public Uni<List<BigInteger>> balances(AnyNetwork network, List<KeyIdentity> accounts) {
        List<RpcRequest> requests = accounts.stream()
                .map(key -> RpcRequest.of("eth_getBalance", key.address(), "latest"))
                .toList();
        return nodes.require((Network) network)
                .rpc()
                .batch(requests)
                .map(results -> results.stream()
                        .map(result -> Quantity.parse(result.value()))
                        .toList());
    }

    private Uni<EvmAccount> read(Network network, KeyIdentity key) {
        return EvmAccount.read(network, nodes.require(network), key, gasPrices.current(network));
    }
}
