package io.keystead.indexer.chain;

import java.util.function.LongPredicate;

/** Binary search over block numbers. */
public final class BlockSearch {
    private BlockSearch() {}

    /** The first block from {@code from} to {@code to} that passes a test which all later ones pass, or else {@code to + 1}. */
    public static long first(long from, long to, LongPredicate test) {
        long low = from;
        long high = to + 1;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
