package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockSearch;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.PrunedHistoryException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * Finds the block from which a node still has logs. Some nodes refuse older blocks. Others answer with no logs, which
 * shows only beside the bloom filter in a block's header.
 */
final class KeptHistory {
    private static final int HEADERS_SEARCHED_FOR_LOGS = 16;

    /** A node prunes as the chain grows, and a provider may replace its nodes, so a finding expires. */
    private static final Duration FINDING_LIFETIME = Duration.ofMinutes(2);

    private final RpcBatches batches;
    private volatile Finding whole = new Finding(0, Instant.MIN);
    private volatile Finding prunedBefore = new Finding(0, Instant.MIN);

    private enum Logs {
        KEPT,
        REFUSED,
        LEFT_OUT,
        /** The blocks have no logs, so they show nothing either way. */
        NONE
    }

    private record Finding(long block, Instant expires) {
        static Finding at(long block) {
            return new Finding(block, Instant.now().plus(FINDING_LIFETIME));
        }

        boolean isFresh() {
            return Instant.now().isBefore(expires);
        }
    }

    KeptHistory(RpcBatches batches) {
        this.batches = batches;
    }

    /** Runs a scan that starts at {@code from}, and throws {@link PrunedHistoryException} if the node has pruned that block. */
    Activity read(long from, long to, Supplier<Activity> scan) {
        Finding pruned = prunedBefore;
        if (pruned.isFresh() && from < pruned.block()) {
            throw new PrunedHistoryException(pruned.block());
        }
        Activity activity;
        try {
            activity = scan.get();
        } catch (NodeException | InconsistentNodeException e) {
            if (e instanceof InconsistentNodeException || NodeException.isPruned(e)) {
                requireKept(from, to);
            }
            throw e;
        }
        // This comes after the scan, so that blocks which are pruned during it are noticed.
        Finding kept = whole;
        if (!kept.isFresh() || from < kept.block()) {
            requireKept(from, to);
        }
        return activity;
    }

    /** A node that lags also lacks blocks and logs, so they count as pruned only if it has later ones. */
    private void requireKept(long from, long to) {
        Logs first = probe(from, to);
        if (first == Logs.KEPT || first == Logs.NONE) {
            whole = Finding.at(from);
            return;
        }
        Set<Logs> later = EnumSet.noneOf(Logs.class);
        long firstKept = BlockSearch.first(from + 1, to, block -> {
            Logs found = probe(block, to);
            later.add(found);
            return found == Logs.KEPT || found == Logs.NONE;
        });
        if (first == Logs.REFUSED || later.contains(Logs.KEPT) || probe(to + 1, Long.MAX_VALUE) == Logs.KEPT) {
            prunedBefore = Finding.at(firstKept);
            throw new PrunedHistoryException(firstKept);
        }
    }

    /** What the node has of the logs of the first block, from this one on, that has any. */
    private Logs probe(long from, long limit) {
        try {
            JsonNode header = batches.values(List.of(Headers.byNumber(from))).get(0);
            if (!header.isObject()) {
                return batches.values(List.of(Headers.byNumber(Math.min(limit, from + Integer.MAX_VALUE))))
                                .get(0)
                                .isObject()
                        ? Logs.REFUSED
                        : Logs.LEFT_OUT;
            }
            if (givesLogs(from)) {
                return Logs.KEPT;
            }
            if (Headers.hasLogs(header)) {
                return Logs.LEFT_OUT;
            }
            long last = Math.min(limit, from + HEADERS_SEARCHED_FOR_LOGS - 1);
            int next = batches.send(
                            LongStream.rangeClosed(from + 1, last)
                                    .mapToObj(Headers::byNumber)
                                    .toList(),
                            (index, result) -> Headers.hasLogs(result.value()))
                    .indexOf(true);
            if (next < 0) {
                return Logs.NONE;
            }
            return givesLogs(from + 1 + next) ? Logs.KEPT : Logs.LEFT_OUT;
        } catch (NodeException e) {
            if (NodeException.isPruned(e)) {
                return Logs.REFUSED;
            }
            throw e;
        }
    }

    /** Any other refusal than for pruning is taken to mean that the block has too many logs for one reply. */
    private boolean givesLogs(long block) {
        Object filter = Map.of("fromBlock", Quantity.hex(block), "toBlock", Quantity.hex(block));
        return batches.send(
                        List.of(RpcRequest.of("eth_getLogs", filter)),
                        (index, result) -> result.error()
                                        .filter(refusal -> !NodeException.isPruned(refusal))
                                        .isPresent()
                                || !result.value().isEmpty())
                .get(0);
    }
}
