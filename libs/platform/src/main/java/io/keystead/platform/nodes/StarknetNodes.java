package io.keystead.platform.nodes;

import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.node.StarknetNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One node client for each Starknet network that has {@code rpcUrls}. */
@Singleton
public class StarknetNodes {
    private final Map<String, StarknetNode> nodes = new HashMap<>();

    StarknetNodes(Vertx vertx, Settings settings, MeterRegistry metrics) {
        for (StarknetNetwork network :
                settings.starknetNetworks().stream().filter(AnyNetwork::hasNode).toList()) {
            RpcClient client =
                    connect(vertx, network, network.rpcUrls(), EvmNodes.options(network, settings.outbound(), metrics));
            settings.followRpcUrls(network, client::useUrls);
            nodes.put(network.name(), new StarknetNode(client));
        }
    }

    static RpcClient connect(Vertx vertx, StarknetNetwork network, List<URI> urls, RpcClient.Options options) {
        return new RpcClient(
                vertx, StarknetNode.CHAIN_ID_METHOD, network.chainFelt().value(), urls, options);
    }

    public Optional<StarknetNode> find(StarknetNetwork network) {
        return Optional.ofNullable(nodes.get(network.name()));
    }

    public StarknetNode require(StarknetNetwork network) {
        return find(network).orElseThrow(() -> EvmNodes.noNode(network));
    }
}
