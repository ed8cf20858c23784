package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/**
 * Reads the token logs of single blocks. They are requested by hash, so a node on another fork cannot answer with the
 * logs of a different block.
 */
final class BlockLogs {
    private static final int CONCURRENT_REQUESTS = 4;
    private static final int CACHED_TRANSFERS = 40_000;

    private final RpcClient rpc;
    private final RpcBatches batches;
    /** Caches recent blocks, because every backfill ends by reading the same ones. */
    private final Cache<Id, Activity> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_TRANSFERS)
            .<Id, Activity>weigher((hash, activity) -> 100 + activity.size())
            .executor(Runnable::run)
            .build();

    BlockLogs(RpcClient rpc, RpcBatches batches) {
        this.rpc = rpc;
        this.batches = batches;
    }

    Activity read(List<BlockRef> blocks) {
        List<Activity> parts = new ArrayList<>();
        int size = 0;
        while (parts.size() < blocks.size() && size < RangeSize.TARGET_LOGS) {
            for (Activity part : readTogether(
                    blocks.subList(parts.size(), Math.min(blocks.size(), parts.size() + CONCURRENT_REQUESTS)))) {
                parts.add(part);
                size += part.size();
            }
        }
        return Activity.join(parts);
    }

    private List<Activity> readTogether(List<BlockRef> blocks) {
        Map<Id, Activity> found = new HashMap<>(
                recent.getAllPresent(blocks.stream().map(BlockRef::hash).toList()));
        Map<BlockRef, CompletableFuture<io.vertx.mutiny.core.buffer.Buffer>> replies = new LinkedHashMap<>();
        for (BlockRef block : blocks) {
            if (!found.containsKey(block.hash())) {
                replies.put(
                        block,
                        rpc.callRaw("eth_getLogs", LogFilter.EVERYONE.block(block.hash()))
                                .subscribeAsCompletionStage());
            }
        }
        replies.forEach((block, reply) -> {
            Activity activity = decode(block, logs(block, reply));
            found.put(block.hash(), activity);
            // Skipped logs are counted once, when they are fetched.
            recent.put(block.hash(), activity.withoutSkipped());
        });
        return blocks.stream()
                .map(block -> Objects.requireNonNull(found.get(block.hash())))
                .toList();
    }

    private List<RawLog> logs(BlockRef block, CompletableFuture<io.vertx.mutiny.core.buffer.Buffer> reply) {
        try {
            List<RawLog> logs = LogParser.parseReply(Uni.createFrom()
                    .completionStage(reply)
                    .await()
                    .indefinitely()
                    .getDelegate());
            return logs.isEmpty() ? confirmEmpty(block) : logs;
        } catch (NodeException e) {
            if (!NodeException.isRefusal(e)) {
                throw e;
            }
            return new ReceiptLogs(rpc, batches).read(block).orElseThrow(() -> e);
        }
    }

    /** Some nodes answer for a block that they lack, or have not indexed yet, with no logs and no error. */
    private List<RawLog> confirmEmpty(BlockRef block) {
        List<JsonNode> answers = batches.values(
                List.of(Headers.byHash(block.hash()), RpcRequest.of("eth_getLogs", Map.of("blockHash", block.hash()))));
        Headers.read(answers.get(0), block.number());
        List<RawLog> everything = LogParser.parse(answers.get(1));
        if (everything.isEmpty() && Headers.mayHoldTokenEvent(answers.get(0))) {
            throw new InconsistentNodeException(
                    "The node gave no logs for block " + block.number() + ", which has some");
        }
        return everything;
    }

    private static Activity decode(BlockRef block, List<RawLog> logs) {
        for (RawLog log : logs) {
            if (!log.blockHash().equals(block.hash()) || log.blockNumber() != block.number()) {
                throw new InconsistentNodeException("The node gave another block's logs for block " + block.number());
            }
        }
        return TokenEvents.decode(RawLog.ordered(logs), log -> block.time(), block);
    }
}
