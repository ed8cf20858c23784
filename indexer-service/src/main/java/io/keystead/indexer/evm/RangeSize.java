package io.keystead.indexer.evm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many blocks to ask for at once: as many as give a reply of modest size, and fewer than the node last refused. */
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

    /** The ceiling rises slowly, since a limit on results depends on how busy the blocks were. */
    synchronized void served(long span, int logs) {
        ceiling = Math.min(MAX_BLOCKS, ceiling + 1 + ceiling / 16);
        long forTarget = logs == 0 ? MAX_BLOCKS : span * TARGET_LOGS / logs;
        blocks = Math.max(1, Math.min(Math.min(forTarget, ceiling), Math.max(blocks, span * 4)));
    }

    /** A range that the node suggests may be refused too, so it is taken only when it is less than half. */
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
