package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.Quantity;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.limits.ConcurrencyLimiter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Reads for callers who have only an access key, which is public. auth-service limits their rate, and this their size and number. */
@Singleton
public class PublicReads {
    private static final int MAX_PROOF_KEYS = 100;

    private final ForwardedCalls node;
    private final ConcurrencyLimiter inProgress;

    PublicReads(ForwardedCalls node, Settings settings) {
        this.node = node;
        // A slow node must leave this replica's other requests their permits.
        this.inProgress = new ConcurrencyLimiter(Math.max(1, settings.maxConcurrentRequests() / 2));
    }

    /** {@link RpcError#explain} words any failure. */
    public Uni<JsonNode> read(String projectId, Network network, RpcCall call) {
        return Uni.createFrom().deferred(() -> {
            ConcurrencyLimiter.Lease lease = inProgress
                    .take(1, List.of(projectId + " " + network.id()))
                    .orElseThrow(() -> new RpcError(
                            RpcError.LIMIT_EXCEEDED, "Too many reads are in progress. Try again shortly."));
            return Uni.createFrom()
                    .<JsonNode>deferred(() -> bounded(network, call))
                    .onTermination()
                    .invoke(lease::release);
        });
    }

    private Uni<JsonNode> bounded(Network network, RpcCall call) {
        Instant deadline = node.deadline();
        Function<RpcCall, Uni<JsonNode>> ask =
                each -> node.read(ForwardedCalls.Audience.PUBLIC, network, each, deadline);
        if (call.method().equals("eth_getProof") && call.param(1, JsonNode::size) > MAX_PROOF_KEYS) {
            throw ApiException.invalid("params[1]", "has more than " + MAX_PROOF_KEYS + " storage keys");
        }
        if (!call.method().equals("eth_getLogs")) {
            return ask.apply(call);
        }
        return call.takingAtMost(1)
                .param(0, LogRange::of)
                .requireNarrow(() ->
                        ask.apply(new RpcCall("eth_blockNumber", List.of())).map(Quantity::parseLong))
                .chain(() -> ask.apply(call));
    }
}
