package io.keystead.indexer.evm;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.NativeTransfers;
import io.keystead.indexer.chain.Transfer;
import io.keystead.platform.config.IndexerSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/**
 * Adds native transfers to the logs of a range of blocks. Each block has one source, so that no transfer counts twice:
 * its EIP-7708 logs if it has any, or else its traces, or else its transactions.
 */
final class BlockTransfers {
    /** Each block costs calls of its own, so this bounds the time and the memory of one step. */
    private static final int MAX_BLOCKS = 100;

    /** A busy block is megabytes of JSON. */
    private static final int BLOCKS_IN_MEMORY = 6;

    private static final int CACHED_TRANSFERS = 40_000;

    private final RpcBatches batches;
    private final Traces traces;
    private final IndexerSettings.NativeTransfers setting;

    /** A fork is never undone, so from the first block with an EIP-7708 log, logs are enough. */
    private final AtomicLong logsFrom = new AtomicLong(Long.MAX_VALUE);

    /** Every backfill ends by reading the newest blocks, and a step that failed reads its blocks again. */
    private final Cache<Long, Read> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_TRANSFERS)
            .<Long, Read>weigher((number, read) -> 20 + read.transfers().size())
            .executor(Runnable::run)
            .build();

    /** With the source {@code TRANSACTIONS}, the transfers were only attempted. */
    private record Read(BlockRef block, NativeTransfers.Source source, List<Transfer> transfers, boolean untraced) {}

    BlockTransfers(RpcBatches batches, Traces traces, IndexerSettings.NativeTransfers setting) {
        this.batches = batches;
        this.traces = traces;
        this.setting = setting;
    }

    /** The last block that one call of {@link #addTo} should cover. */
    long limit(long from, long to) {
        return isOff() || from >= logsFrom.get() ? to : Math.min(to, from + MAX_BLOCKS - 1);
    }

    /** Reads nothing more. Native transfers that were logged stay, unless they are turned off. */
    Activity loggedOnly(Activity logs) {
        return isOff() && logs.transfers().stream().anyMatch(Transfer::isNative)
                ? logs.withTransfers(logs.transfers().stream()
                        .filter(each -> !each.isNative())
                        .toList())
                : logs;
    }

    /** @param from the first block of the logs' range */
    Activity addTo(Activity logs, long from) {
        if (isOff()) {
            return loggedOnly(logs);
        }
        logs.transfers().stream()
                .filter(Transfer::isNative)
                .findFirst()
                .ifPresent(first -> logsFrom.accumulateAndGet(first.origin().blockNumber(), Math::min));
        BlockRef through = logs.through();
        long firstLogged = logsFrom.get();
        if (from >= firstLogged) {
            return logs.withNatives(new NativeTransfers(NativeTransfers.Source.LOGS, List.of(), -1, List.of(), false));
        }
        List<Read> reads = linkedTo(through, from, firstLogged);
        List<Transfer> made = new ArrayList<>();
        List<Transfer> attempted = new ArrayList<>();
        long lastWithoutInternal = -1;
        for (Read read : reads) {
            boolean onlyAttempted = read.source() == NativeTransfers.Source.TRANSACTIONS;
            (onlyAttempted ? attempted : made).addAll(read.transfers());
            lastWithoutInternal = onlyAttempted ? read.block().number() : lastWithoutInternal;
        }
        List<Long> untraced = reads.stream()
                .filter(Read::untraced)
                .map(read -> read.block().number())
                .toList();
        NativeTransfers.Source source = reads.get(reads.size() - 1).source();
        return logs.adding(made)
                .withNatives(new NativeTransfers(source, attempted, lastWithoutInternal, untraced, traces.mayExist()));
    }

    /** Blocks are asked for by number, and then shown to be ancestors of {@code through} by their parent hashes. */
    private List<Read> linkedTo(BlockRef through, long from, long firstLogged) {
        List<Long> numbers =
                LongStream.rangeClosed(from, through.number()).boxed().toList();
        Map<Long, Read> reads = new HashMap<>(recent.getAllPresent(numbers));
        // Since a block was cached, it may have turned out to have logs, or the node to have traces.
        reads.values()
                .removeIf(read -> read.block().number() >= firstLogged
                        ? read.source() != NativeTransfers.Source.LOGS
                        : read.untraced() && traces.mayExist());
        boolean usedCache = !reads.isEmpty();
        List<Long> missing =
                numbers.stream().filter(number -> !reads.containsKey(number)).toList();
        for (int start = 0; start < missing.size(); start += BLOCKS_IN_MEMORY) {
            List<Long> some = missing.subList(start, Math.min(missing.size(), start + BLOCKS_IN_MEMORY));
            List<FullBlock> blocks = batches.send(
                    some.stream().map(FullBlock::request).toList(),
                    (index, result) -> FullBlock.read(result.value(), some.get(index)));
            for (int i = 0; i < blocks.size(); i++) {
                traces.prefetch(blocks.stream()
                        .skip(i)
                        .filter(block -> !block.transactions().isEmpty() && !isLogged(block, firstLogged))
                        .toList());
                Read read = read(blocks.get(i), firstLogged);
                reads.put(read.block().number(), read);
                recent.put(read.block().number(), read);
            }
        }
        List<Read> ordered = numbers.stream()
                .map(number -> requireNonNull(reads.get(number)))
                .toList();
        Id expected = through.hash();
        for (int i = ordered.size() - 1; i >= 0; i--) {
            if (!ordered.get(i).block().hash().equals(expected)) {
                recent.invalidateAll(numbers);
                if (usedCache) {
                    return linkedTo(through, from, firstLogged);
                }
                throw new InconsistentNodeException("The node's block " + numbers.get(i) + " is from another fork");
            }
            expected = ordered.get(i).block().parentHash();
        }
        return ordered;
    }

    /** A header of Amsterdam is believed only while no transaction with value is without its log. */
    private static boolean isLogged(FullBlock block, long firstLogged) {
        return block.ref().number() >= firstLogged
                || (block.isAmsterdam() && block.attempted().isEmpty());
    }

    private Read read(FullBlock block, long firstLogged) {
        if (isLogged(block, firstLogged)) {
            return new Read(block.ref(), NativeTransfers.Source.LOGS, List.of(), false);
        }
        if (wantsTraces() && traces.mayExist()) {
            // An empty block is traced only to learn whether the node has traces. No node traces the genesis block.
            boolean needless = block.transactions().isEmpty()
                    && (traces.hasAnswered() || block.ref().number() == 0);
            Optional<List<Transfer>> traced = needless ? Optional.of(List.of()) : traces.of(block);
            if (traced.isPresent()) {
                return new Read(block.ref(), NativeTransfers.Source.TRACES, traced.get(), false);
            }
        }
        boolean untraced = wantsTraces() && !block.transactions().isEmpty();
        return new Read(block.ref(), NativeTransfers.Source.TRANSACTIONS, block.attempted(), untraced);
    }

    boolean wantsTraces() {
        return setting == IndexerSettings.NativeTransfers.ALL;
    }

    private boolean isOff() {
        return setting == IndexerSettings.NativeTransfers.OFF;
    }
}
