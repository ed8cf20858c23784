package io.keystead.evm.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.node.Quantity;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random Solidity values that favour the edges of their types. */
public record Samples(Random random) {
    private static final List<String> PIECES = List.of("a", "0x", " ", "é", "漢", "😀", "\"", "\\", "\n", "\0", "ff");
    private static final List<String> JUNK = List.of(
            "null",
            "true",
            "-1",
            "1.5",
            "1e400",
            "''",
            "'0x'",
            "'0xg'",
            "' 7 '",
            "[]",
            "[[]]",
            "{}",
            "[null]",
            "'uint256[]'",
            "'T0'",
            "'T1[2]'",
            "'bytes33'",
            "'EIP712Domain'",
            "'(,)'",
            "{'name':'a'}");

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public Bytes bytes(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return Bytes.of(bytes);
    }

    public Address address() {
        return Address.of(bytes(Address.LENGTH).toArray());
    }

    public BigInteger unsigned(int bits) {
        return switch (random.nextInt(6)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BigInteger.TWO.pow(bits).subtract(BigInteger.ONE);
            case 2 -> BigInteger.TWO.pow(random.nextInt(bits));
            default -> new BigInteger(1 + random.nextInt(bits), random);
        };
    }

    public Call call() {
        return new Call(address(), unsigned(256), bytes(oneOf(List.of(0, 1, 4, 32, 55, 56, 300))));
    }

    public String leafType() {
        int size = 1 + random.nextInt(32);
        return oneOf(
                List.of("address", "bool", "string", "bytes", "bytes" + size, "uint" + 8 * size, "int" + 8 * size));
    }

    public String dimensions() {
        return oneOf(List.of("", "", "", "", "[]", "[1]", "[2]", "[][2]", "[2][]", "[][]"));
    }

    /** A value of the type. The function makes values of whatever is neither an array nor a leaf type. */
    public JsonNode value(String type, Function<String, JsonNode> composite) {
        if (type.endsWith("]")) {
            int open = type.lastIndexOf('[');
            int length =
                    type.endsWith("[]") ? random.nextInt(3) : Integer.parseInt(type, open + 1, type.length() - 1, 10);
            ArrayNode items = Json.MAPPER.createArrayNode();
            IntStream.range(0, length).forEach(i -> items.add(value(type.substring(0, open), composite)));
            return items;
        }
        String family = type.replaceFirst("[0-9]+$", "");
        int size = family.equals(type) ? random.nextInt(70) : Integer.parseInt(type.substring(family.length()));
        return switch (family) {
            case "bool" -> BooleanNode.valueOf(random.nextBoolean());
            case "address" -> new TextNode(address().toString());
            case "bytes" -> new TextNode(bytes(size).toString());
            case "string" ->
                new TextNode(Stream.generate(() -> oneOf(PIECES)).limit(size).collect(Collectors.joining()));
            case "uint" ->
                new TextNode(random.nextBoolean() ? unsigned(size).toString() : Quantity.hex(unsigned(size)));
            case "int" ->
                new TextNode((random.nextBoolean()
                                ? unsigned(size - 1)
                                : unsigned(size - 1).not())
                        .toString());
            default -> composite.apply(type);
        };
    }

    /** Replaces one value, at any depth, with something that is unlikely to belong there. */
    public void damage(JsonNode container) {
        if (container.isEmpty()) {
            return;
        }
        int index = random.nextInt(container.size());
        JsonNode child = container.valueStream().toList().get(index);
        if (!child.isEmpty() && random.nextInt(6) > 0) {
            damage(child);
        } else if (container instanceof ArrayNode array) {
            array.set(index, Json.parse(oneOf(JUNK)));
        } else {
            ((ObjectNode) container)
                    .set(container.propertyStream().toList().get(index).getKey(), Json.parse(oneOf(JUNK)));
        }
    }
}
