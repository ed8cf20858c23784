package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamily;
import io.keystead.signing.sending.family.History;
import io.keystead.signing.sending.family.Sender;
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
    private final ChainRules.ByNetwork rules;
    private final UnpaidFees unpaidFees;
    private final Map<String, Receipts> receipts = new ConcurrentHashMap<>();
    private final EvmQuoter quoter;

    EvmFamily(
            EvmNodes nodes,
            GasPrices gasPrices,
            SigningGate gate,
            ChainRules.ByNetwork rules,
            UnpaidFees unpaidFees,
            EvmQuoter quoter) {
        this.nodes = nodes;
        this.gasPrices = gasPrices;
        this.gate = gate;
        this.rules = rules;
        this.unpaidFees = unpaidFees;
        this.quoter = quoter;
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
        return quoter.quote(
                Uni.createFrom().deferred(() -> read((Network) request.network(), request.wallet())), request);
    }

    @Override
    public Uni<Sender> sender(AnyNetwork any, KeyIdentity key, Block head) {
        var network = (Network) any;
        return Uni.combine()
                .all()
                .unis(
                        read(network, key),
                        EvmPosition.read(network, nodes.require(network), key, head.number(), head.time()))
                .with((account, position) -> new EvmSender(account, position, gate, unpaidFees));
    }

    @Override
    public boolean anyoneCanSubmitOrders() {
        return true;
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
        return rules.of((Network) any).delegate().map(delegate -> Optional.ofNullable(delegate.fault()));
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

    @Override
    public Uni<Optional<BigInteger>> tokenBalance(AnyNetwork network, KeyIdentity account, String token) {
        EvmNode node = nodes.require((Network) network);
        Address holder = Address.parse(account.address());
        return token.equals(Call.NATIVE_TOKEN)
                ? node.balance(holder).map(Optional::of)
                : TokenReads.number(node, token, Erc20.balanceOf(holder));
    }

    private Uni<EvmAccount> read(Network network, KeyIdentity key) {
        return EvmAccount.read(network, nodes.require(network), rules.of(network), key, gasPrices.current(network));
    }
}
