package io.keystead.platform.nodes;

import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.mutiny.core.Vertx;
import java.net.URI;
import java.util.List;

/** Makes clients like those of {@link EvmNodes} and {@link StarknetNodes} that have one URL, and so never fail over. */
public final class SingleUrlClients {
    private SingleUrlClients() {}

    public static RpcClient of(Vertx vertx, Settings settings, AnyNetwork network, URI url) {
        RpcClient.Options options = EvmNodes.options(network, settings.outbound(), new SimpleMeterRegistry());
        return network instanceof StarknetNetwork starknet
                ? StarknetNodes.connect(vertx, starknet, List.of(url), options)
                : EvmNodes.connect(vertx, (Network) network, List.of(url), options);
    }
}
