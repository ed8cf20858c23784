package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.keystead.evm.Bytes;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A node call that failed. It never holds a node's URL, nor a cause that might: URLs carry API keys. */
public class NodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** How the common clients word a failure inside the EVM that is not a revert. */
    private static final Pattern EXECUTION_FAILURE = Pattern.compile(
            "out ?of ?gas|gas exhausted|gas required exceeds|gas uint64 overflow|invalid ?(fe)?(opcode|jump|operation|instruction)"
                    + "|bad ?(instruction|jump)|opcode ?not|stack ?(underflow|overflow|limit)|out of bounds|write protection"
                    + "|max call depth|evm error|vm (execution|exception)",
            Pattern.CASE_INSENSITIVE);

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
    private final transient JsonNode data;

    public NodeException(Kind kind, String message) {
        this(kind, message, 0, 0, null);
    }

    public NodeException(Kind kind, String message, int code, int httpStatus, @Nullable Bytes revertData) {
        this(kind, message, code, httpStatus, revertData, MissingNode.getInstance());
    }

    NodeException(Kind kind, String message, int code, int httpStatus, @Nullable Bytes revertData, JsonNode data) {
        super(message);
        this.data = data;
        this.kind = kind;
        this.code = code;
        this.httpStatus = httpStatus;
        this.revertData = revertData;
    }

    static NodeException malformed(String expected) {
        return new NodeException(Kind.UNREACHABLE, "The node's reply is malformed: expected " + expected);
    }

    /** Whether a node understood a request and said no, as opposed to an outage, a rate limit or any other failure. */
    public static boolean isRefusal(Throwable failure) {
        return failure instanceof NodeException e && e.kind == Kind.REFUSED;
    }

    /** Whether a reply was over the node's limit on its size, or over the client's. */
    public static boolean isTooBig(Throwable failure) {
        return failure instanceof NodeException e
                && e.kind == Kind.REFUSED
                && e.revertData == null
                && NodeErrors.isAboutBytes(e);
    }

    /** Whether a node said that it no longer has an old block, or its logs or state. */
    public static boolean isPruned(Throwable failure) {
        return failure instanceof NodeException e
                && e.kind == Kind.REFUSED
                && e.revertData == null
                && NodeErrors.isAboutPruning(e.code, e.getMessage());
    }

    public Kind kind() {
        return kind;
    }

    /** The JSON-RPC error code, or 0 when there was none. */
    public int code() {
        return code;
    }

    /** The error's {@code data}, which is missing if it had none. It may hold a contract's text. */
    public JsonNode data() {
        return data;
    }

    /** The HTTP status, or 0 when there was none. */
    public int httpStatus() {
        return httpStatus;
    }

    /** Present, though perhaps empty, exactly when execution reverted. */
    public Optional<Bytes> revertData() {
        return Optional.ofNullable(revertData);
    }

    /** Whether the contract reverted or hit an EVM error, such as running out of gas. Otherwise the node failed. */
    public boolean isContractsFault() {
        return revertData != null
                || (kind == Kind.REFUSED
                        && EXECUTION_FAILURE.matcher(getMessage()).find());
    }

    /** The node's error message if it gave one, as one line of limited length. */
    @Override
    public String getMessage() {
        return Objects.requireNonNullElse(super.getMessage(), "");
    }
}
