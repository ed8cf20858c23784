package io.keystead.indexer.chain;

/** The node no longer has some old blocks, or their logs. Asking again is of no use. */
public class PrunedHistoryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long firstKept;

    public PrunedHistoryException(long firstKept) {
        super("The node has pruned the blocks before " + firstKept, null, false, false);
        this.firstKept = firstKept;
    }

    /** The block from which the node's history is whole. */
    public long firstKept() {
        return firstKept;
    }
}
