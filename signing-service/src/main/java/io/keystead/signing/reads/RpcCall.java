package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import java.util.List;
import java.util.function.Function;

/** One JSON-RPC request, alone or in a batch. */
public record RpcCall(String method, List<JsonNode> params) {
    private static final int MAX_METHOD_LENGTH = 100;
    private static final int MAX_ID_LENGTH = 200;

    /** Null, unless the request has an id that may be repeated to its caller. */
    public static JsonNode idOf(JsonNode request) {
        JsonNode id = request.path("id");
        // A number such as 1e999 is read as infinity, which JSON cannot repeat.
        boolean isNumber = id.isNumber() && Double.isFinite(id.doubleValue());
        return isNumber || (id.isTextual() && id.asText().length() <= MAX_ID_LENGTH) ? id : NullNode.getInstance();
    }

    /** A notification is refused, since nobody would hear of what it had paid. */
    public static RpcCall read(JsonNode request) {
        if (!request.path("jsonrpc").asText().equals("2.0")) {
            throw invalid("A request is an object whose jsonrpc is \"2.0\".");
        }
        if (idOf(request).isNull()) {
            throw invalid("id must be a number, or a string of at most " + MAX_ID_LENGTH + " characters.");
        }
        if (!request.path("method").isTextual()) {
            throw invalid("method must be a string.");
        }
        return of(request.path("method").asText(), request.path("params"));
    }

    static RpcCall of(String method, JsonNode params) {
        if (!params.isArray() && !params.isNull() && !params.isMissingNode()) {
            throw new RpcError(RpcError.INVALID_PARAMS, "params must be an array.");
        }
        return new RpcCall(method, params.valueStream().toList());
    }

    public <T> T param(int index, Function<JsonNode, T> parser) {
        JsonNode value = index < params.size() ? params.get(index) : MissingNode.getInstance();
        return Inputs.parse("params[" + index + "]", () -> parser.apply(value));
    }

    public RpcCall takingAtMost(int count) {
        if (params.size() > count) {
            throw ApiException.invalid("params", "has more than the " + count + " that " + method + " takes");
        }
        return this;
    }

    public RpcError unknownMethod() {
        return new RpcError(
                RpcError.METHOD_NOT_FOUND,
                "the method " + Text.printable(method, MAX_METHOD_LENGTH) + " does not exist/is not available");
    }

    private static RpcError invalid(String message) {
        return new RpcError(RpcError.INVALID_REQUEST, message);
    }
}
