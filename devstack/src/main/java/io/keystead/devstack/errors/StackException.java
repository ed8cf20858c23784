package io.keystead.devstack.errors;

/** A failure whose message tells the person at the terminal what to do, with no need of a stack trace. */
public final class StackException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StackException(String message) {
        super(message);
    }

    public StackException(String message, Throwable cause) {
        super(message, cause);
    }
}
