package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Sends any number of requests in JSON-RPC batches of a size that the node accepts. Calls block. */
final class RpcBatches {
    private static final int MAX_SIZE = 100;
    private static final int SUCCESSES_BEFORE_GROWTH = 50;
    private static final int MAX_RATE_LIMITS = 8;
    private static final Duration RATE_LIMIT_PAUSE = Duration.ofSeconds(1);
    private static final Pattern TOO_LARGE = Pattern.compile("(?i)batch|too (large|big)");

    private final RpcClient rpc;
    private int size = MAX_SIZE;
    private int successes;

    RpcBatches(RpcClient rpc) {
        this.rpc = rpc;
    }

    /** Each answer is read as its batch arrives, so that only one batch's JSON is in memory. */
    <T> List<T> send(List<RpcRequest> requests, BiFunction<Integer, RpcResult, T> reader) {
        List<T> values = new ArrayList<>(requests.size());
        int rateLimits = 0;
        while (values.size() < requests.size()) {
            List<RpcRequest> batch = requests.subList(values.size(), Math.min(requests.size(), values.size() + size()));
            List<RpcResult> results;
            try {
                results = exchange(batch);
            } catch (NodeException e) {
                if (e.kind() == NodeException.Kind.UNREACHABLE
                        || (e.kind() == NodeException.Kind.RATE_LIMITED && ++rateLimits > MAX_RATE_LIMITS)) {
                    throw e;
                }
                // Providers count each request of a batch, so a large one may never pass a rate limit.
                shrinkBelow(batch.size());
                if (e.kind() == NodeException.Kind.RATE_LIMITED) {
                    LockSupport.parkNanos(RATE_LIMIT_PAUSE.toNanos());
                }
                continue;
            }
            rateLimits = 0;
            succeeded();
            results.forEach(result -> values.add(reader.apply(values.size(), result)));
        }
        return values;
    }

    List<JsonNode> values(List<RpcRequest> requests) {
        return send(requests, (index, result) -> result.value());
    }

    /** A single request goes alone, for nodes that take no batches, and its refusal is its result. */
    private List<RpcResult> exchange(List<RpcRequest> batch) {
        if (batch.size() == 1) {
            return List.of(rpc.call(batch.get(0).method(), batch.get(0).params().toArray())
                    .map(RpcResult::of)
                    .onFailure(failure -> failure instanceof NodeException e && e.kind() == NodeException.Kind.REFUSED)
                    .recoverWithItem(refusal -> RpcResult.failed((NodeException) refusal))
                    .await()
                    .indefinitely());
        }
        List<RpcResult> results = rpc.batch(batch).await().indefinitely();
        for (RpcResult result : results) {
            NodeException refusal = result.error().orElse(null);
            if (refusal != null
                    && refusal.revertData().isEmpty()
                    && TOO_LARGE.matcher(refusal.getMessage()).find()) {
                throw refusal;
            }
        }
        return results;
    }

    private synchronized int size() {
        return size;
    }

    private synchronized void shrinkBelow(int refused) {
        size = Math.max(1, refused / 2);
        successes = 0;
    }

    private synchronized void succeeded() {
        if (++successes % SUCCESSES_BEFORE_GROWTH == 0) {
            size = Math.min(MAX_SIZE, size * 2);
        }
    }
}
