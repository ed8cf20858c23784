package io.keystead.indexer.evm;

import io.keystead.indexer.chain.Id;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Bounds the transfers that ERC-1155 batches stand for. Gas bounds a block's logs, but an id in a batch costs so little
 * that one block could announce more transfers than fit in memory.
 */
final class TransferBatches {
    static final int MAX_IDS_PER_LOG = 5_000;
    static final int MAX_IDS_PER_BLOCK = 20_000;

    private TransferBatches() {}

    /** How many transfers a log can stand for. */
    static int weight(RawLog log) {
        return Math.max(1, ids(log));
    }

    /** Leaves out the batches of the contracts with the most ids, in each block that is over the limit. */
    static List<RawLog> apply(List<RawLog> logs) {
        Map<Long, Map<Id, Long>> idsByBlock = logs.stream()
                .filter(log -> ids(log) > 0)
                .collect(Collectors.groupingBy(
                        RawLog::blockNumber,
                        Collectors.groupingBy(RawLog::contract, Collectors.summingLong(TransferBatches::ids))));
        Map<Long, Set<Id>> leftOut = new HashMap<>();
        idsByBlock.forEach((block, byContract) -> leftOut.put(block, overTheLimit(byContract)));
        return leftOut.values().stream().allMatch(Set::isEmpty)
                ? logs
                : logs.stream()
                        .filter(log -> ids(log) == 0
                                || !leftOut.getOrDefault(log.blockNumber(), Set.of())
                                        .contains(log.contract()))
                        .toList();
    }

    private static Set<Id> overTheLimit(Map<Id, Long> idsByContract) {
        List<Map.Entry<Id, Long>> fewestFirst = idsByContract.entrySet().stream()
                .sorted(Map.Entry.<Id, Long>comparingByValue()
                        .thenComparing(each -> each.getKey().toString()))
                .toList();
        Set<Id> over = new HashSet<>();
        long total = 0;
        for (Map.Entry<Id, Long> contract : fewestFirst) {
            total += contract.getValue();
            if (total > MAX_IDS_PER_BLOCK) {
                over.add(contract.getKey());
            }
        }
        return over;
    }

    /** Zero for any other log, and for a batch that is skipped for its own length. */
    private static int ids(RawLog log) {
        if (log.topics().isEmpty() || !log.topics().get(0).equals(TokenEvents.TRANSFER_BATCH)) {
            return 0;
        }
        int count = TokenEvents.smallWord(log.data(), TokenEvents.smallWord(log.data(), 0));
        return count < 0 || count > MAX_IDS_PER_LOG ? 0 : count;
    }
}
