package io.keystead.signing.reads;

import io.keystead.evm.Bytes;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON-RPC error. Clients tell errors apart by their code and by geth's phrases, so both follow geth. */
public final class RpcError extends RuntimeException {
    public static final int PARSE_ERROR = -32700;
    public static final int INVALID_REQUEST = -32600;
    public static final int METHOD_NOT_FOUND = -32601;
    public static final int INVALID_PARAMS = -32602;
    public static final int INTERNAL_ERROR = -32603;
    public static final int REFUSED = -32000;
    public static final int LIMIT_EXCEEDED = -32005;

    private static final long serialVersionUID = 1;

    private final transient Body body;

    /** {@code data} is a revert's bytes, or Keystead's reason with its details. */
    public record Body(int code, String message, @Nullable Object data) {}

    public RpcError(int code, String message) {
        this(new Body(code, message, null));
    }

    public RpcError(Body body) {
        super(body.message(), null, false, false);
        this.body = body;
    }

    /** For a failure of any kind. A node's refusal keeps its code, its words and its revert data. */
    public static Body explain(Throwable failure) {
        if (failure instanceof RpcError error) {
            return error.body;
        }
        if (failure instanceof NodeException node && NodeException.isRefusal(node)) {
            return new Body(
                    node.code() == 0 ? REFUSED : node.code(),
                    node.getMessage(),
                    node.revertData().map(Bytes::toString).orElse(null));
        }
        ErrorBody error = Failures.explain(failure).body();
        Map<String, Object> data = new LinkedHashMap<>(error.details());
        data.put("reason", error.reason());
        return new Body(codeOf(error), messageOf(error), data);
    }

    private static int codeOf(ErrorBody error) {
        if (error.reason() == Reason.RATE_LIMITED) {
            return LIMIT_EXCEEDED;
        }
        if (error.status() >= 500) {
            return INTERNAL_ERROR;
        }
        return error.code() == ErrorCode.INVALID_REQUEST.number() ? INVALID_PARAMS : REFUSED;
    }

    private static String messageOf(ErrorBody error) {
        if (error.code() == ErrorCode.INVALID_SIGNATURE.number()) {
            return "This wallet has owner keys, which must sign the request: " + error.message();
        }
        return error.reason() == Reason.INSUFFICIENT_BALANCE
                ? "insufficient funds: " + error.message()
                : error.message();
    }
}
