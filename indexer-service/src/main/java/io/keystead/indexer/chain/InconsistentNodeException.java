package io.keystead.indexer.chain;

/** The node is behind, or its answers contradict each other. Asking again later may work. */
public class InconsistentNodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InconsistentNodeException(String message) {
        super(message, null, false, false);
    }
}
