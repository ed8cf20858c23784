package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcClient;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.nodes.EvmNodes;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Passes clients' own calls to the node. Each audience has connections and a rate of its own, so that nothing a client
 * asks, or makes the node answer, can slow the sending of anyone's transactions or the other audience's calls.
 */
@Singleton
public class ForwardedCalls {
    private static final int MAX_CALLS_PER_SECOND = 200;

    /** None changes anything. None keeps state on the node, as a filter would, since the next call may reach another node. */
    private static final Set<String> READS = Set.of(
            "eth_blobBaseFee",
            "eth_blockNumber",
            "eth_call",
            "eth_createAccessList",
            "eth_estimateGas",
            "eth_feeHistory",
            "eth_gasPrice",
            "eth_getBalance",
            "eth_getBlockByHash",
            "eth_getBlockByNumber",
            "eth_getBlockReceipts",
            "eth_getBlockTransactionCountByHash",
            "eth_getBlockTransactionCountByNumber",
            "eth_getCode",
            "eth_getLogs",
            "eth_getProof",
            "eth_getStorageAt",
            "eth_getTransactionByBlockHashAndIndex",
            "eth_getTransactionByBlockNumberAndIndex",
            "eth_getTransactionByHash",
            "eth_getTransactionCount",
            "eth_getTransactionReceipt",
            "eth_maxPriorityFeePerGas",
            "eth_syncing");

    private static final Set<String> LARGE = Set.of("eth_getLogs", "eth_getBlockReceipts", "eth_getProof");

    private final Vertx vertx;
    private final Settings settings;
    private final MeterRegistry metrics;
    private final EvmNodes nodes;
    private final Map<Route, Forwarder> forwarders = new ConcurrentHashMap<>();

    ForwardedCalls(Vertx vertx, Settings settings, MeterRegistry metrics, EvmNodes nodes) {
        this.vertx = vertx;
        this.settings = settings;
        this.metrics = metrics;
        this.nodes = nodes;
    }

    /** Who is asking. */
    public enum Audience {
        /** Backends, which hold a server key. */
        SERVERS(RpcClient.MAX_REPLY_BYTES),
        /** Anyone who has a project's access key. */
        PUBLIC(4 << 20);

        private final int maxReplyBytes;

        Audience(int maxReplyBytes) {
            this.maxReplyBytes = maxReplyBytes;
        }
    }

    private record Route(Audience audience, String network) {}

    /** When a call that starts now gives up waiting, early enough that its answer still reaches the caller. */
    public Instant deadline() {
        return Instant.now().plus(settings.outbound().timeout().multipliedBy(2).dividedBy(3));
    }

    /** No other method reaches the node, whose own accounts and administration must stay its own. */
    public Uni<JsonNode> read(Audience audience, Network network, RpcCall call, Instant deadline) {
        return switch (call.method()) {
            case "eth_chainId" -> text(Quantity.hex(network.chainId()));
            case "net_version" -> text(network.id());
            case "web3_clientVersion" -> text("Keystead");
            case "web3_sha3" -> text(hashOfFirstParam(call));
            default -> {
                if (!READS.contains(call.method())) {
                    throw call.unknownMethod();
                }
                Forwarder forwarder = forwarder(audience, network);
                Uni<JsonNode> answer =
                        forwarder.node().call(call.method(), call.params().toArray());
                boolean large = LARGE.contains(call.method())
                        || (call.method().startsWith("eth_getBlockBy") && call.param(1, JsonNode::asBoolean));
                yield large ? forwarder.inTurn(deadline, answer) : answer;
            }
        };
    }

    /** A backend's own {@code eth_sendRawTransaction}. */
    public Uni<JsonNode> broadcast(Network network, RpcCall call) {
        RpcClient node = forwarder(Audience.SERVERS, network).node();
        return node.call("eth_sendRawTransaction", call.params().toArray())
                .onFailure(NodeException::isRefusal)
                .recoverWithUni(refusal -> hashIfKnown(node, call, refusal));
    }

    /** The call is repeated after a timeout, and a client that heard "nonce too low" for its own bytes would sign again. */
    private static Uni<JsonNode> hashIfKnown(RpcClient node, RpcCall call, Throwable refusal) {
        String hash = hashOfFirstParam(call);
        return node.call("eth_getTransactionByHash", hash)
                .chain(known -> known.isObject() ? text(hash) : Uni.createFrom().<JsonNode>failure(refusal));
    }

    private static String hashOfFirstParam(RpcCall call) {
        return call.param(0, value -> Bytes.parse(JsonValues.string(value)))
                .keccak()
                .toString();
    }

    private static Uni<JsonNode> text(String value) {
        return Uni.createFrom().item(TextNode.valueOf(value));
    }

    private Forwarder forwarder(Audience audience, Network network) {
        nodes.require(network);
        Integer allowed = network.callsPerSecond();
        int rate = allowed == null ? MAX_CALLS_PER_SECOND : Math.max(1, Math.min(MAX_CALLS_PER_SECOND, allowed / 4));
        return forwarders.computeIfAbsent(
                new Route(audience, network.id()),
                route -> new Forwarder(
                        EvmNodes.separateClient(vertx, network, settings, metrics, rate, audience.maxReplyBytes)));
    }
}
