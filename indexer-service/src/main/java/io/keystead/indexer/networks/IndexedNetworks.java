package io.keystead.indexer.networks;

import io.keystead.evm.Address;
import io.keystead.evm.node.EvmNode;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.chain.VerifiedToken;
import io.keystead.indexer.evm.EvmChain;
import io.keystead.indexer.evm.EvmLiveChain;
import io.keystead.indexer.follow.FollowerConfig;
import io.keystead.indexer.starknet.StarknetChain;
import io.keystead.indexer.starknet.StarknetLiveChain;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.StarknetNode;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The networks that have a node. This is the one place that knows which chain family each belongs to. */
@Singleton
public class IndexedNetworks {
    private final Settings settings;
    private final Map<String, IndexedNetwork> byId = new LinkedHashMap<>();

    IndexedNetworks(Settings settings, EvmNodes nodes, StarknetNodes starknetNodes) {
        this.settings = settings;
        for (Network network : settings.networks()) {
            nodes.find(network).ifPresent(node -> byId.put(network.id(), evm(network, node)));
        }
        for (StarknetNetwork network : settings.starknetNetworks()) {
            starknetNodes.find(network).ifPresent(node -> byId.put(network.id(), starknet(network, node)));
        }
    }

    /** In the order of the configuration file, with EVM networks first. */
    public List<IndexedNetwork> all() {
        return List.copyOf(byId.values());
    }

    public List<IndexedNetwork> ofFamily(String family) {
        return byId.values().stream()
                .filter(network -> network.followerConfig().family().equals(family))
                .toList();
    }

    /** Reads a wallet's address. Empty for a chain family that this service cannot index. */
    public Optional<Id> addressOf(String family, String address) {
        return Family.named(family)
                .map(known -> known == Family.STARKNET
                        ? StarknetLiveChain.id(Felt.address(address))
                        : EvmLiveChain.id(Address.parseAnyCase(address)));
    }

    public IndexedNetwork require(String nameOrId) {
        AnyNetwork network = settings.anyNetwork(nameOrId);
        IndexedNetwork indexed = byId.get(network.id());
        if (indexed == null) {
            throw new ApiException(
                            ErrorCode.UNSUPPORTED_NETWORK,
                            Reason.INVALID_CONFIG,
                            "network " + network.name() + " has no node on this server, so it is not indexed")
                    .with("field", "network");
        }
        return indexed;
    }

    static IndexedNetwork evm(Network network, EvmNode node) {
        IndexerSettings indexer = network.indexer();
        List<IndexedNetwork.Token> tokens = network.tokens().stream()
                .map(token -> new IndexedNetwork.Token(
                        EvmLiveChain.id(token.address()),
                        token.symbol(),
                        token.name(),
                        token.decimals(),
                        feed(token.priceFeed())))
                .toList();

        var nativeToken = new IndexedNetwork.NativeToken(
                network.symbol(), Network.NATIVE_DECIMALS, feed(indexer.nativePriceFeed()));
        return new IndexedNetwork(
                network.chainId(),
                followerConfig(network, tokens),
                new EvmChain(node, indexer.nativeTransfers()),
                new EvmLiveChain(node),
                nativeToken,
                tokens,
                indexer);
    }

    static IndexedNetwork starknet(StarknetNetwork network, StarknetNode node) {
        List<IndexedNetwork.Token> tokens = network.tokens().stream()
                .map(token -> new IndexedNetwork.Token(
                        StarknetLiveChain.id(token.address()), token.symbol(), token.name(), token.decimals(), null))
                .toList();
        return new IndexedNetwork(
                IndexedNetwork.NO_CHAIN_ID,
                followerConfig(network, tokens),
                new StarknetChain(node, network.feeToken()),
                new StarknetLiveChain(node, network.feeToken()),
                new IndexedNetwork.NativeToken(network.symbol(), AnyNetwork.NATIVE_DECIMALS, null),
                tokens,
                network.indexer());
    }

    private static FollowerConfig followerConfig(AnyNetwork network, List<IndexedNetwork.Token> tokens) {
        IndexerSettings indexer = network.indexer();
        Map<Id, VerifiedToken> verified = new LinkedHashMap<>();
        tokens.forEach(token ->
                verified.put(token.address(), new VerifiedToken(token.address(), token.symbol(), token.decimals())));
        if (network.family() == Family.ETHEREUM) {
            verified.put(
                    Transfer.NATIVE, new VerifiedToken(Transfer.NATIVE, network.symbol(), AnyNetwork.NATIVE_DECIMALS));
        }
        return new FollowerConfig(
                network.id(),
                network.name(),
                network.family().wireName(),
                indexer.follow() == IndexerSettings.Follow.ALL,
                indexer.startBlock(),
                indexer.backfillBlocks(),
                network.confirmations(),
                network.pollInterval(),
                indexer.refreshInterval(),
                verified);
    }

    private static @Nullable Id feed(@Nullable Address address) {
        return address == null ? null : EvmLiveChain.id(address);
    }
}
