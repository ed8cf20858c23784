package io.keystead.evm.node;

import io.keystead.evm.Bytes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node call that failed. It never holds a node's URL, nor a cause that might: URLs carry API keys. */
public class NodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** No usable answer came. The request may still have taken effect. */
        UNREACHABLE,
        RATE_LIMITED,
        /** The node understood the request and said no. Asking the same again is of no use. */
        REFUSED
    }

    private final Kind kind;
    private final int code;
    private final int httpStatus;
    private final transient @Nullable Bytes revertData;

    public NodeException(Kind kind, String message) {
        this(kind, message, 0, 0, null);
    }

    public NodeException(Kind kind, String message, int code, int httpStatus, @Nullable Bytes revertData) {
        super(message);
        this.kind = kind;
        this.code = code;
        this.httpStatus = httpStatus;
        this.revertData = revertData;
    }

    static NodeException malformed(String expected) {
        return new NodeException(Kind.UNREACHABLE, "The node's reply is malformed: expected " + expected);
    }

    public Kind kind() {
        return kind;
    }

    /** The JSON-RPC error code, or 0 when there was none. */
    public int code() {
        return code;
    }

    /** The HTTP status, or 0 when there was none. */
    public int httpStatus() {
        return httpStatus;
    }

    /** Present, though perhaps empty, exactly when execution reverted. */
    public Optional<Bytes> revertData() {
        return Optional.ofNullable(revertData);
    }

    /** The node's own words when it gave any, as one bounded line. */
    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
