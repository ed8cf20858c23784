package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.nodes.EvmNodes;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Passes a client's own calls to the node. They have connections and a rate of their own, so that nothing a client
 * asks, or makes the node answer, can slow the sending of anyone's transactions.
 */
@Singleton
class ForwardedCalls {
    private static final int MAX_CALLS_PER_SECOND = 200;
    private static final int MAX_LARGE_WAITING = 200;
    private static final Set<String> LARGE = Set.of("eth_getLogs", "eth_getBlockReceipts", "eth_getProof");

    private final Vertx vertx;
    private final Settings settings;
    private final MeterRegistry metrics;
    private final EvmNodes nodes;
    private final Map<String, Forwarder> byNetwork = new ConcurrentHashMap<>();

    ForwardedCalls(Vertx vertx, Settings settings, MeterRegistry metrics, EvmNodes nodes) {
        this.vertx = vertx;
        this.settings = settings;
        this.metrics = metrics;
        this.nodes = nodes;
    }

    Uni<JsonNode> forward(Exchange exchange, RpcCall call) {
        Forwarder forwarder =
                byNetwork.computeIfAbsent(exchange.network().id(), id -> new Forwarder(clientOf(exchange.network())));
        Uni<JsonNode> answer = forwarder.node.call(call.method(), call.params().toArray());
        if (call.method().equals("eth_sendRawTransaction")) {
            return answer.onFailure(NodeException::isRefusal)
                    .recoverWithUni(refusal -> hashIfKnown(forwarder.node, call, refusal));
        }
        boolean large = LARGE.contains(call.method())
                || (call.method().startsWith("eth_getBlockBy") && call.param(1, JsonNode::asBoolean));
        return large ? forwarder.inTurn(exchange, answer) : answer;
    }

    /** The call is repeated after a timeout, and a client that heard "nonce too low" for its own bytes would sign again. */
    private static Uni<JsonNode> hashIfKnown(RpcClient node, RpcCall call, Throwable refusal) {
        String hash = call.param(0, value -> Bytes.parse(JsonValues.string(value)))
                .keccak()
                .toString();
        return node.call("eth_getTransactionByHash", hash)
                .chain(known -> known.isObject()
                        ? Uni.createFrom().<JsonNode>item(TextNode.valueOf(hash))
                        : Uni.createFrom().<JsonNode>failure(refusal));
    }

    private RpcClient clientOf(Network network) {
        nodes.require(network);
        Integer allowed = network.callsPerSecond();
        int rate = allowed == null ? MAX_CALLS_PER_SECOND : Math.max(1, Math.min(MAX_CALLS_PER_SECOND, allowed / 4));
        return EvmNodes.separateClient(vertx, network, settings.outbound(), metrics, rate);
    }

    /** Reads whose replies can be large go one at a time, which bounds the memory that they take. */
    private static final class Forwarder {
        private final RpcClient node;
        private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
        private int waiting;

        Forwarder(RpcClient node) {
            this.node = node;
        }

        synchronized Uni<JsonNode> inTurn(Exchange exchange, Uni<JsonNode> read) {
            if (waiting >= MAX_LARGE_WAITING) {
                throw busy();
            }
            waiting++;
            CompletableFuture<Void> before = last;
            var done = new CompletableFuture<Void>();
            last = before.thenCompose(turn -> done);
            return Contexts.resumeHere(Uni.createFrom().completionStage(before.copy()))
                    .chain(() -> exchange.isLate() ? Uni.createFrom().<JsonNode>failure(busy()) : read)
                    .onTermination()
                    .invoke(() -> leave(done));
        }

        private void leave(CompletableFuture<Void> done) {
            synchronized (this) {
                waiting--;
            }
            done.complete(null);
        }

        private static RpcError busy() {
            return new RpcError(RpcError.LIMIT_EXCEEDED, "Too many large reads are waiting. Try again shortly.");
        }
    }
}
