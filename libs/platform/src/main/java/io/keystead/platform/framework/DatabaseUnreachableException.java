package io.keystead.platform.framework;

/** No connection to Postgres could be had in time, or the connection closed before a statement was sent. */
public final class DatabaseUnreachableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DatabaseUnreachableException(Throwable cause) {
        super(cause.getMessage(), cause, false, false);
    }
}
