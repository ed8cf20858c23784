package io.keystead.trustlist.calldata;

/** Data that a strict decoder would revert on. The message completes "The call's data …". */
public final class MalformedCalldataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedCalldataException(String problem) {
        super(problem, null, false, false);
    }
}
