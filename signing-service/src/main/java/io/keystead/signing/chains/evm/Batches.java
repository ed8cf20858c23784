package io.keystead.signing.chains.evm;

import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.platform.background.Sequence;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.IntStream;

/** Sends any number of requests, in batches small enough for hosted nodes. */
public final class Batches {
    private static final int SIZE = 50;

    private Batches() {}

    public static Uni<List<RpcResult>> send(EvmNode node, List<RpcRequest> requests) {
        List<Integer> starts = IntStream.iterate(0, start -> start < requests.size(), start -> start + SIZE)
                .boxed()
                .toList();
        return Sequence.map(
                        starts,
                        start -> node.rpc().batch(requests.subList(start, Math.min(requests.size(), start + SIZE))))
                .map(parts -> parts.stream().flatMap(List::stream).toList());
    }
}
