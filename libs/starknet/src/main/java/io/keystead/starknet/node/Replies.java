package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.NodeException;
import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads values from a node's reply. A malformed one throws a {@link NodeException}, so that it is never reported as a
 * caller's bad input.
 */
final class Replies {
    private Replies() {}

    static Felt felt(JsonNode value) {
        return expecting("a felt", () -> Felt.parse(JsonValues.string(value)));
    }

    static List<Felt> felts(JsonNode value) {
        return items(value).stream().map(Replies::felt).toList();
    }

    static List<JsonNode> items(JsonNode value) {
        return expecting(
                "a list", () -> JsonValues.array(value, -1).valueStream().toList());
    }

    static BigInteger number(JsonNode value, int bits) {
        return expecting("a number of " + bits + " bits", () -> JsonValues.integer(value, false, bits));
    }

    static long count(JsonNode value) {
        return number(value, Long.SIZE - 1).longValue();
    }

    static NodeException malformed(String expected) {
        return new NodeException(NodeException.Kind.UNREACHABLE, "The node's reply is malformed: expected " + expected);
    }

    private static <T> T expecting(String what, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidValueException e) {
            throw malformed(what);
        }
    }
}
