package io.keystead.indexer.chain;

import java.util.List;
import java.util.function.Predicate;

/**
 * How the native transfers of a range of blocks were read.
 *
 * @param source of the range's last block
 * @param attempted transfers that are known only from their transactions, which may have failed
 * @param lastWithoutInternal the last block whose transfers from inside contracts are unknown, or -1
 * @param untraced the blocks whose traces were wanted, and not given
 * @param tracesMayExist false if the node says that it has no methods for traces
 */
public record NativeTransfers(
        Source source,
        List<Transfer> attempted,
        long lastWithoutInternal,
        List<Long> untraced,
        boolean tracesMayExist) {
    public enum Source {
        /** EIP-7708 logs, which include transfers from inside contracts. */
        LOGS,
        TRACES,
        /** The transactions' own values alone. */
        TRANSACTIONS
    }

    NativeTransfers keeping(Predicate<Transfer> wanted) {
        return new NativeTransfers(
                source, attempted.stream().filter(wanted).toList(), lastWithoutInternal, untraced, tracesMayExist);
    }
}
