package io.keystead.evm.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Keccak;
import io.keystead.evm.LooseValues;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The type of one member of an EIP-712 struct. */
sealed interface FieldType {
    Pattern ARRAY = Pattern.compile("(.+)\\[([1-9][0-9]{0,8})?]");
    Pattern SIZED = Pattern.compile("(uint|int|bytes)([1-9][0-9]{0,2})");
    /** Solidity's own type names, valid or not, which no struct may take. */
    Pattern RESERVED = Pattern.compile("address|bool|string|(uint|int|bytes)[0-9]*");

    /**
     * A value that becomes one word without looking at any other type.
     *
     * @param normaliser gives the form of the value that the encoder takes
     */
    record Leaf(UnaryOperator<JsonNode> normaliser, Function<JsonNode, byte[]> encoder) implements FieldType {
        Leaf(Function<JsonNode, byte[]> encoder) {
            this(UnaryOperator.identity(), encoder);
        }
    }

    /** The length is negative for a dynamic array. */
    record Array(FieldType element, int length) implements FieldType {}

    record Struct(String name) implements FieldType {}

    static FieldType parse(String type) {
        Matcher array = ARRAY.matcher(type);
        if (array.matches()) {
            return new Array(parse(array.group(1)), array.group(2) == null ? -1 : Integer.parseInt(array.group(2)));
        }
        return switch (type) {
            case "address" -> new Leaf(value -> Words.of(JsonValues.address(value)));
            case "bool" -> new Leaf(LooseValues::bool, value -> Words.of(JsonValues.bool(value) ? 1 : 0));
            case "string" -> new Leaf(value -> Keccak.hash(Text.utf8(JsonValues.string(value))));
            case "bytes" -> new Leaf(value -> JsonValues.bytes(value).keccak().toArray());
            default -> RESERVED.matcher(type).matches() ? sized(type) : new Struct(type);
        };
    }

    /** The struct that this type is, or is an array of. */
    default Optional<String> structName() {
        if (this instanceof Array array) {
            return array.element().structName();
        }
        return this instanceof Struct struct ? Optional.of(struct.name()) : Optional.empty();
    }

    private static Leaf sized(String type) {
        Matcher sized = SIZED.matcher(type);
        if (sized.matches()) {
            int size = Integer.parseInt(sized.group(2));
            boolean bytes = type.startsWith("bytes");
            if (bytes && size <= Words.LENGTH) {
                return new Leaf(
                        value -> Words.padRight(JsonValues.bytes(value, size).toArray()));
            }
            if (!bytes && size % 8 == 0 && size <= 256) {
                return new Leaf(
                        LooseValues::integer,
                        value -> Words.of(JsonValues.integer(value, type.startsWith("int"), size)));
            }
        }
        throw new InvalidValueException(
                "is " + type + ", but EIP-712 has only uint8 to uint256, int8 to int256 and bytes1 to bytes32");
    }
}
