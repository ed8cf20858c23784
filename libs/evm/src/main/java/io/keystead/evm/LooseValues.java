package io.keystead.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;

/**
 * Rewrites the other ways in which ethers and MetaMask take a value into the one that {@link JsonValues} reads. Anything
 * else is returned as it is. That includes the string "false", which both take for true.
 */
public final class LooseValues {
    private LooseValues() {}

    public static JsonNode bool(JsonNode value) {
        if (value.isIntegralNumber() && value.asText().matches("[01]")) {
            return BooleanNode.valueOf(value.intValue() == 1);
        }
        return "true".equals(value.textValue()) ? BooleanNode.TRUE : value;
    }

    /** ethers 5 writes its numbers as {@code {"type": "BigNumber", "hex": "0x01"}}. */
    public static JsonNode integer(JsonNode value) {
        return "BigNumber".equals(value.path("type").textValue())
                        && value.path("hex").isTextual()
                ? value.path("hex")
                : value;
    }
}
