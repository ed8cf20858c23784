package io.keystead.indexer.evm;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A log as a node gave it. {@code blockTime} is zero when the node leaves it out. */
@SuppressWarnings("ArrayRecordComponent")
record RawLog(
        Id contract,
        List<Id> topics,
        byte[] data,
        long blockNumber,
        Id blockHash,
        long blockTime,
        Id txnHash,
        int txnIndex,
        int logIndex) {

    static final Comparator<RawLog> CHAIN_ORDER = Comparator.comparingLong(RawLog::blockNumber)
            .thenComparingInt(RawLog::txnIndex)
            .thenComparingInt(RawLog::logIndex);

    /** In chain order and each once, however the node sent them. */
    static List<RawLog> ordered(List<RawLog> logs) {
        List<RawLog> sorted = new ArrayList<>(logs);
        sorted.sort(CHAIN_ORDER);
        List<RawLog> distinct = new ArrayList<>(sorted.size());
        RawLog previous = null;
        for (RawLog log : sorted) {
            if (previous != null
                    && previous.blockNumber == log.blockNumber
                    && !previous.blockHash.equals(log.blockHash)) {
                throw new InconsistentNodeException("The node gave logs of two blocks numbered " + log.blockNumber);
            }
            if (previous == null || CHAIN_ORDER.compare(previous, log) != 0 || !previous.txnHash.equals(log.txnHash)) {
                distinct.add(log);
            }
            previous = log;
        }
        return distinct;
    }
}
