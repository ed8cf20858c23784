package io.keystead.platform.nodes;

import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One node client for each network that has {@code rpcUrls}. */
@Singleton
public class EvmNodes {
    private final Map<String, EvmNode> nodes = new HashMap<>();

    EvmNodes(Vertx vertx, Settings settings, MeterRegistry metrics) {
        for (Network network : settings.networks()) {
            if (network.hasNode()) {
                RpcClient.Options options = options(network, settings.outbound(), metrics);
                nodes.put(network.id(), new EvmNode(client(vertx, settings, network, options)));
            }
        }
    }

    public Optional<EvmNode> find(Network network) {
        return Optional.ofNullable(nodes.get(network.id()));
    }

    public EvmNode require(Network network) {
        return find(network).orElseThrow(() -> noNode(network));
    }

    /** A client that shares no connection, pace or choice of URL with the one that this class hands out. */
    public static RpcClient separateClient(
            Vertx vertx,
            Network network,
            Settings settings,
            MeterRegistry metrics,
            int callsPerSecond,
            int maxReplyBytes) {
        Settings.Outbound limits = settings.outbound();
        var options = new RpcClient.Options(
                limits.timeout(),
                limits.attempts(),
                limits.firstDelay(),
                callsPerSecond,
                new NodeMetrics(metrics, network.name()),
                maxReplyBytes);
        return client(vertx, settings, network, options);
    }

    private static RpcClient client(Vertx vertx, Settings settings, Network network, RpcClient.Options options) {
        RpcClient client = connect(vertx, network, network.rpcUrls(), options);
        settings.followRpcUrls(network, client::useUrls);
        return client;
    }

    static RpcClient connect(Vertx vertx, Network network, List<URI> urls, RpcClient.Options options) {
        return new RpcClient(vertx, "eth_chainId", BigInteger.valueOf(network.chainId()), urls, options);
    }

    static RpcClient.Options options(AnyNetwork network, Settings.Outbound limits, MeterRegistry metrics) {
        return new RpcClient.Options(
                limits.timeout(),
                limits.attempts(),
                limits.firstDelay(),
                network.callsPerSecond(),
                new NodeMetrics(metrics, network.name()));
    }

    static ApiException noNode(AnyNetwork network) {
        return new ApiException(
                        ErrorCode.UNSUPPORTED_NETWORK,
                        Reason.INVALID_CONFIG,
                        "network " + network.name() + " has no node on this server, so it can only be signed for")
                .with("field", "network");
    }
}
