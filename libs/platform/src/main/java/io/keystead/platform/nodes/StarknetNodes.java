package io.keystead.platform.nodes;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.StarknetNode;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** One node client for each Starknet network. */
@Singleton
public class StarknetNodes {
    private final Map<String, StarknetNode> nodes = new HashMap<>();

    StarknetNodes(Vertx vertx, Settings settings) {
        Settings.Outbound limits = settings.outbound();
        for (StarknetNetwork network : settings.starknetNetworks()) {
            nodes.put(
                    network.name(),
                    new StarknetNode(new RpcClient(
                            vertx,
                            StarknetNode.CHAIN_ID_METHOD,
                            Felt.ofText(network.chainId()).value(),
                            network.rpcUrls(),
                            limits.timeout(),
                            limits.attempts(),
                            limits.firstDelay())));
        }
    }

    public StarknetNode of(StarknetNetwork network) {
        return requireNonNull(nodes.get(network.name()));
    }
}
