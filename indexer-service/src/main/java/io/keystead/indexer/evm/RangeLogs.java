package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads token logs over ranges of block numbers.
 *
 * <p>A node that lags, or that caps its replies, leaves out the end of a range without an error. So at first a reply is
 * trusted only for the blocks before that of its last log. The rest is requested again, in one batch with the range's
 * last header, which shows that the node has those blocks.
 */
final class RangeLogs {
    private static final int BLOOMS_CHECKED = 32;
    /** A range ends early at the block in which its logs come to stand for this many transfers. */
    private static final int MAX_TRANSFERS = 40_000;

    private final RpcClient rpc;
    private final RpcBatches batches;
    private final BlockLogs blockLogs;
    private final RangeSize everyonesSize = new RangeSize();
    private final RangeSize accountsSize = new RangeSize();

    /**
     * The complete logs from the start of a range to the block {@code through}. If no block is known to be complete,
     * {@code through} is before the start.
     */
    private record Covered(List<RawLog> logs, long through) {
        int weight() {
            return logs.stream().mapToInt(TransferBatches::weight).sum();
        }

        Covered withinLimit() {
            int weight = 0;
            for (RawLog log : logs) {
                weight += TransferBatches.weight(log);
                if (weight >= MAX_TRANSFERS) {
                    return new Covered(before(logs, log.blockNumber() + 1), log.blockNumber());
                }
            }
            return this;
        }
    }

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
            // The header is read before the logs. If a reorg happens in between, the follower sees that this block is
            // gone.
            BlockRef last = header(from + span - 1);
            if (span == 1) {
                Activity activity = blockLogs.read(List.of(last));
                size.served(1, accounts.isEmpty() ? activity.size() : 0);
                return activity;
            }
            try {
                Covered covered = fetch(filters, from, last.number()).withinLimit();
                if (covered.through() >= from) {
                    size.served(covered.through() - from + 1, covered.weight());
                    return decode(covered, covered.through() == last.number() ? last : header(covered.through()));
                }
                size.refused(span, "");
            } catch (NodeException e) {
                if (NodeException.isPruned(e)) {
                    throw e;
                }
                // A timeout may mean that the range is too much work. A rate limit says nothing about its size.
                if (e.kind() != NodeException.Kind.RATE_LIMITED) {
                    size.refused(span, e.getMessage());
                }
                if (!NodeException.isRefusal(e)) {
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
        long firstUnconfirmed = Math.max(from, lastSeen);

        List<JsonNode> proof = batches.values(
                List.of(Headers.byNumber(to), RpcRequest.of("eth_getLogs", filter.range(firstUnconfirmed, to))));
        Headers.read(proof.get(0), to);
        List<RawLog> tail = within(firstUnconfirmed, to, LogParser.parse(proof.get(1)));
        List<RawLog> confirmed = before(logs, firstUnconfirmed);
        boolean repeatsItself = tail.size() == logs.size() - confirmed.size()
                && tail.stream().allMatch(log -> log.blockNumber() == lastSeen);
        // If all the logs are in the range's first block, a truncated reply would repeat itself too.
        boolean onlyOneBlock =
                confirmed.isEmpty() && !logs.isEmpty() && filter.equals(LogFilter.EVERYONE) && lastSeen == from;
        if (!repeatsItself || onlyOneBlock) {
            return new Covered(confirmed, firstUnconfirmed - 1);
        }
        return new Covered(logs, filter.equals(LogFilter.EVERYONE) ? emptyUntil(lastSeen + 1, to) : to);
    }

    /**
     * Returns how far a range without logs can be trusted. A load balancer may split a batch between nodes, so the
     * bloom filters of the last blocks are checked for logs that the reply missed.
     */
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
        List<Long> withoutTime = covered.logs().stream()
                .filter(log -> log.blockTime() == 0)
                .map(RawLog::blockNumber)
                .distinct()
                .toList();
        Map<Long, BlockRef> headers = new HashMap<>(Map.of(through.number(), through));
        batches.send(
                        withoutTime.stream().map(Headers::byNumber).toList(),
                        (index, result) -> Headers.read(result.value(), withoutTime.get(index)))
                .forEach(block -> headers.putIfAbsent(block.number(), block));
        return TokenEvents.decode(covered.logs(), log -> timeOf(log, headers.get(log.blockNumber())), through);
    }

    private static long timeOf(RawLog log, @Nullable BlockRef header) {
        if (header != null && !header.hash().equals(log.blockHash())) {
            throw new InconsistentNodeException("The node's logs and header of block " + header.number() + " disagree");
        }
        return header == null ? log.blockTime() : header.time();
    }

    private BlockRef header(long number) {
        return Headers.read(batches.values(List.of(Headers.byNumber(number))).get(0), number);
    }

    private static List<RawLog> within(long from, long to, List<RawLog> logs) {
        if (logs.stream().anyMatch(log -> log.blockNumber() < from || log.blockNumber() > to)) {
            throw new InconsistentNodeException("The node gave logs from outside blocks " + from + " to " + to);
        }
        return logs;
    }

    private static List<RawLog> before(List<RawLog> logs, long block) {
        return logs.stream().filter(log -> log.blockNumber() < block).toList();
    }
}
