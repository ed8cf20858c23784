package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Sends any number of requests, and blocks until they are answered. */
final class RpcBatches {
    /** Answers are read this many at a time, so that the JSON of thousands of blocks is never in memory at once. */
    private static final int HELD_ANSWERS = 100;

    private final RpcClient rpc;

    RpcBatches(RpcClient rpc) {
        this.rpc = rpc;
    }

    <T> List<T> send(List<RpcRequest> requests, BiFunction<Integer, RpcResult, T> reader) {
        List<T> values = new ArrayList<>(requests.size());
        while (values.size() < requests.size()) {
            rpc.batch(requests.subList(values.size(), Math.min(requests.size(), values.size() + HELD_ANSWERS)))
                    .await()
                    .indefinitely()
                    .forEach(result -> values.add(reader.apply(values.size(), result)));
        }
        return values;
    }

    List<JsonNode> values(List<RpcRequest> requests) {
        return send(requests, (index, result) -> result.value());
    }
}
