package io.keystead.indexer.evm;

import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Retraced;
import io.keystead.indexer.chain.Transfer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Traces a block that the follower could not. If the block cannot be traced whole, its transactions are traced one by
 * one, so that one with a huge or slow trace hides nothing that the others sent.
 */
final class Retracer {
    private static final Logger LOG = Logger.getLogger(Retracer.class);
    private static final int TRANSACTIONS_PER_ATTEMPT = 50;
    private static final int FAILURES_PER_ATTEMPT = 3;

    private final RpcBatches batches;
    private final BlockLogs blockLogs;
    /** Not the follower's, so that neither waits for the other. */
    private final Traces traces;

    Retracer(RpcClient rpc, RpcBatches batches, BlockLogs blockLogs) {
        this.batches = batches;
        this.blockLogs = blockLogs;
        this.traces = new Traces(rpc, Duration.ZERO);
    }

    Retraced attempt(long number, @Nullable List<Integer> remaining) {
        FullBlock block = FullBlock.read(
                batches.values(List.of(FullBlock.request(number))).get(0), number);
        if (remaining != null) {
            return oneByOne(block, remaining);
        }
        // With EIP-7708 the logs have given everything, and traces would count it twice.
        if (blockLogs.read(List.of(block.ref())).transfers().stream().anyMatch(Transfer::isNative)) {
            return new Retraced(block.ref(), List.of(), List.of());
        }
        return traces.of(block)
                .map(transfers -> new Retraced(block.ref(), transfers, List.of()))
                .orElseGet(() -> oneByOne(
                        block,
                        IntStream.range(0, block.transactions().size()).boxed().toList()));
    }

    /** The order is random, so that transactions which always fail cannot keep the others from their turn. */
    private Retraced oneByOne(FullBlock block, List<Integer> positions) {
        List<Integer> turns = new ArrayList<>(positions);
        Collections.shuffle(turns);
        Set<Integer> remaining = new TreeSet<>(positions);
        List<Transfer> found = new ArrayList<>();
        int failures = 0;
        for (int i = 0; i < Math.min(turns.size(), TRANSACTIONS_PER_ATTEMPT) && failures < FAILURES_PER_ATTEMPT; i++) {
            Optional<List<Transfer>> traced = ofTransaction(block, turns.get(i));
            if (traced.isPresent()) {
                found.addAll(traced.get());
                remaining.remove(turns.get(i));
            } else {
                failures++;
            }
        }
        return new Retraced(block.ref(), found, remaining.size() < positions.size() ? List.copyOf(remaining) : null);
    }

    private Optional<List<Transfer>> ofTransaction(FullBlock block, int position) {
        try {
            return traces.of(block, position);
        } catch (NodeException e) {
            if (!NodeException.isTooBig(e)) {
                throw e;
            }
            LOG.warnf(
                    "The trace of %s is too big to read, so ether that contracts sent in it is missing",
                    block.transactions().get(position));
            return Optional.of(List.of());
        }
    }
}
