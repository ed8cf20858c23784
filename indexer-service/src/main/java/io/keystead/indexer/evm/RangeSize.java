package io.keystead.indexer.evm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adapts the number of blocks in an eth_getLogs request. It aims at replies of {@link #TARGET_LOGS} logs, and stays
 * below the size that the node last refused.
 */
final class RangeSize {
    static final int TARGET_LOGS = 5_000;
    static final long MAX_BLOCKS = 100_000;
    private static final long FIRST_BLOCKS = 16;
    private static final Pattern SUGGESTION =
            Pattern.compile("\\[0x(\\p{XDigit}{1,15}), ?0x(\\p{XDigit}{1,15})]|range (\\d{1,18})-(\\d{1,18})");

    private long blocks = FIRST_BLOCKS;
    private long ceiling = MAX_BLOCKS;

    synchronized long blocks() {
        return blocks;
    }

    /** Records a success. The ceiling rises slowly, since a refusal may have been due to unusually busy blocks. */
    synchronized void served(long span, int logs) {
        ceiling = Math.min(MAX_BLOCKS, ceiling + 1 + ceiling / 16);
        long forTarget = logs == 0 ? MAX_BLOCKS : span * TARGET_LOGS / logs;
        blocks = Math.max(1, Math.min(Math.min(forTarget, ceiling), Math.max(blocks, span * 4)));
    }

    /**
     * Records a refusal, and halves the range. A range that the node's message suggests is used only if it is smaller
     * still, since it may be refused too.
     */
    synchronized void refused(long span, String message) {
        blocks = Math.max(1, Math.min(span / 2, suggested(message)));
        ceiling = blocks;
    }

    private static long suggested(String message) {
        Matcher range = SUGGESTION.matcher(message);
        if (!range.find()) {
            return MAX_BLOCKS;
        }
        return range.group(1) != null
                ? Long.parseLong(range.group(2), 16) - Long.parseLong(range.group(1), 16) + 1
                : Long.parseLong(range.group(4)) - Long.parseLong(range.group(3)) + 1;
    }
}
