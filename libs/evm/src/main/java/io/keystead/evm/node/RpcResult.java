package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One answer of a batch: a value, or the node's refusal. */
public final class RpcResult {
    private final JsonNode value;
    private final @Nullable NodeException error;

    private RpcResult(JsonNode value, @Nullable NodeException error) {
        this.value = value;
        this.error = error;
    }

    public static RpcResult of(JsonNode value) {
        return new RpcResult(value, null);
    }

    public static RpcResult failed(NodeException error) {
        return new RpcResult(NullNode.getInstance(), error);
    }

    /** The result, which may be a JSON null. Throws the node's refusal if there was one. */
    public JsonNode value() {
        if (error != null) {
            throw error;
        }
        return value;
    }

    public Optional<NodeException> error() {
        return Optional.ofNullable(error);
    }
}
