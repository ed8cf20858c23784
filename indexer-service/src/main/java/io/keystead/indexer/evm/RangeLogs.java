package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.UnsteadyNodeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads token logs over ranges of block numbers. A node that is behind, or that caps its replies, leaves out the end of
 * a range with no error. So a reply counts only for the blocks before its last log, until the rest has been asked for
 * again from a node that shows the range's last header in the same exchange.
 */
final class RangeLogs {
    private static final int BLOOMS_CHECKED = 32;

    private final RpcClient rpc;
    private final RpcBatches batches;
    private final BlockLogs blockLogs;
    private final RangeSize everyonesSize = new RangeSize();
    private final RangeSize accountsSize = new RangeSize();

    /** All the logs from the start of a range to the block {@code through}, which may lie before that start. */
    private record Covered(List<RawLog> logs, long through) {}

    RangeLogs(RpcClient rpc, RpcBatches batches, BlockLogs blockLogs) {
        this.rpc = rpc;
        this.batches = batches;
        this.blockLogs = blockLogs;
    }

    Activity scan(long from, long limit, Set<Id> accounts) {
        RangeSize size = accounts.isEmpty() ? everyonesSize : accountsSize;
        List<LogFilter> filters = accounts.isEmpty() ? List.of(LogFilter.EVERYONE) : LogFilter.naming(accounts);
        while (true) {
            long span = Math.min(size.blocks(), limit - from + 1);
            // The header comes first: if a reorg follows, the follower finds that this block is gone.
            BlockRef last = header(from + span - 1);
            if (span == 1) {
                Activity activity = blockLogs.read(List.of(last));
                size.served(1, accounts.isEmpty() ? activity.size() : 0);
                return activity;
            }
            try {
                Covered covered = fetch(filters, from, last.number());
                if (covered.through() >= from) {
                    size.served(covered.through() - from + 1, covered.logs().size());
                    return decode(covered, covered.through() == last.number() ? last : header(covered.through()));
                }
                size.refused(span, "");
            } catch (NodeException e) {
                // A timeout may mean that the range is too much work. A rate limit says nothing about its size.
                if (e.kind() != NodeException.Kind.RATE_LIMITED) {
                    size.refused(span, e.getMessage());
                }
                if (e.kind() != NodeException.Kind.REFUSED) {
                    throw e;
                }
            }
        }
    }

    private Covered fetch(List<LogFilter> filters, long from, long to) {
        List<RawLog> logs = new ArrayList<>();
        long through = to;
        for (int i = 0; i < filters.size() && through >= from; i++) {
            Covered covered = fetch(filters.get(i), from, through);
            logs.addAll(covered.logs());
            through = covered.through();
        }
        return new Covered(RawLog.ordered(before(logs, through + 1)), through);
    }

    private Covered fetch(LogFilter filter, long from, long to) {
        List<RawLog> logs = within(
                from,
                to,
                LogParser.parseReply(rpc.callRaw("eth_getLogs", filter.range(from, to))
                        .await()
                        .indefinitely()
                        .getDelegate()));
        long lastSeen = logs.stream().mapToLong(RawLog::blockNumber).max().orElse(from - 1);
        long doubtful = Math.max(from, lastSeen);

        List<JsonNode> proof =
                batches.values(List.of(Headers.byNumber(to), RpcRequest.of("eth_getLogs", filter.range(doubtful, to))));
        Headers.read(proof.get(0), to);
        List<RawLog> tail = within(doubtful, to, LogParser.parse(proof.get(1)));
        List<RawLog> certain = before(logs, doubtful);
        boolean repeatsItself = tail.size() == logs.size() - certain.size()
                && tail.stream().allMatch(log -> log.blockNumber() == lastSeen);
        // A reply that is one block's logs and no more would look the same if it had been cut short.
        boolean onlyOneBlock =
                certain.isEmpty() && !logs.isEmpty() && filter.equals(LogFilter.EVERYONE) && lastSeen == from;
        if (!repeatsItself || onlyOneBlock) {
            return new Covered(certain, doubtful - 1);
        }
        return new Covered(logs, filter.equals(LogFilter.EVERYONE) ? emptyUntil(lastSeen + 1, to) : to);
    }

    /** A balancer may split a batch between nodes, so the end of a silent stretch is held against its bloom filters. */
    private long emptyUntil(long from, long to) {
        long first = Math.max(from, to - BLOOMS_CHECKED + 1);
        List<JsonNode> headers = batches.values(
                LongStream.rangeClosed(first, to).mapToObj(Headers::byNumber).toList());
        for (int i = 0; i < headers.size(); i++) {
            BlockRef block = Headers.read(headers.get(i), first + i);
            if (Headers.mayHoldTokenEvent(headers.get(i))
                    && blockLogs.read(List.of(block)).size() > 0) {
                return from - 1;
            }
        }
        return to;
    }

    private Activity decode(Covered covered, BlockRef through) {
        List<Long> untimed = covered.logs().stream()
                .filter(log -> log.blockTime() == 0)
                .map(RawLog::blockNumber)
                .distinct()
                .toList();
        Map<Long, BlockRef> headers = new HashMap<>(Map.of(through.number(), through));
        batches.send(
                        untimed.stream().map(Headers::byNumber).toList(),
                        (index, result) -> Headers.read(result.value(), untimed.get(index)))
                .forEach(block -> headers.putIfAbsent(block.number(), block));
        return TokenEvents.decode(covered.logs(), log -> timeOf(log, headers.get(log.blockNumber())), through);
    }

    private static long timeOf(RawLog log, @Nullable BlockRef header) {
        if (header != null && !header.hash().equals(log.blockHash())) {
            throw new UnsteadyNodeException("The node's logs and header of block " + header.number() + " disagree");
        }
        return header == null ? log.blockTime() : header.time();
    }

    private BlockRef header(long number) {
        return Headers.read(batches.values(List.of(Headers.byNumber(number))).get(0), number);
    }

    private static List<RawLog> within(long from, long to, List<RawLog> logs) {
        if (logs.stream().anyMatch(log -> log.blockNumber() < from || log.blockNumber() > to)) {
            throw new UnsteadyNodeException("The node gave logs from outside blocks " + from + " to " + to);
        }
        return logs;
    }

    private static List<RawLog> before(List<RawLog> logs, long block) {
        return logs.stream().filter(log -> log.blockNumber() < block).toList();
    }
}
