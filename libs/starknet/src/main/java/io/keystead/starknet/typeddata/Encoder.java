package io.keystead.starknet.typeddata;

import static io.keystead.evm.InvalidValueException.within;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.starknet.Felt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hashes SNIP-12 values by their types. An instance serves one document, and limits its depth and number of values. */
final class Encoder {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 2_000;

    private final Revision revision;
    private final Types types;
    private int values;

    Encoder(Revision revision, Types types) {
        this.revision = revision;
        this.types = types;
    }

    Felt struct(String type, JsonNode value, int depth) {
        JsonNode members = JsonValues.object(value);
        List<Felt> encoded = new ArrayList<>(List.of(types.hash(type)));
        for (Types.Field field : types.fields(type)) {
            encoded.add(within(field.name(), () -> field(field, members.path(field.name()), depth + 1)));
        }
        return revision.hash(encoded);
    }

    private Felt field(Types.Field field, JsonNode value, int depth) {
        if (field.isVariant()) {
            throw new InvalidValueException("belongs to an enum, which is used through a field of the type enum");
        }
        return switch (field.type()) {
            case "merkletree" -> root(items(requireNonNull(field.contains()), value, depth));
            case "enum" -> variant(types.fields(requireNonNull(field.contains())), JsonValues.object(value), depth);
            default -> value(field.type(), value, depth);
        };
    }

    private Felt value(String type, JsonNode value, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new InvalidValueException(
                    "is past the limit of " + MAX_DEPTH + " levels or " + MAX_VALUES + " values");
        }
        if (type.endsWith("*")) {
            return revision.hash(items(type.substring(0, type.length() - 1), value, depth));
        }
        return types.isDeclared(type) ? struct(type, value, depth) : BasicValues.encode(type, value, revision);
    }

    private List<Felt> items(String type, JsonNode array, int depth) {
        return IntStream.range(0, JsonValues.array(array, -1).size())
                .mapToObj(i -> within("[" + i + "]", () -> value(type, array.get(i), depth + 1)))
                .toList();
    }

    /** A variant with no parameters hashes a zero in their place, as starknet.js has it. */
    private Felt variant(List<Types.Field> variants, JsonNode value, int depth) {
        int index = IntStream.range(0, variants.size())
                .filter(i -> value.size() == 1 && value.has(variants.get(i).name()))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException("must name exactly one of its enum's variants"));
        String name = variants.get(index).name();
        List<String> parameters = variants.get(index).parameters();
        JsonNode arguments = within(name, () -> JsonValues.array(value.get(name), parameters.size()));
        Stream<Felt> encoded = IntStream.range(0, parameters.size())
                .mapToObj(
                        i -> within(name + "[" + i + "]", () -> value(parameters.get(i), arguments.get(i), depth + 1)));
        return revision.hash(
                Stream.concat(Stream.of(Felt.of(index)), parameters.isEmpty() ? Stream.of(Felt.ZERO) : encoded)
                        .toList());
    }

    /** The Merkle root. Each pair is hashed with the smaller first, and an odd last node is paired with zero. */
    private Felt root(List<Felt> level) {
        if (level.isEmpty()) {
            throw new InvalidValueException("has no leaves");
        }
        if (level.size() == 1) {
            return level.get(0);
        }
        List<Felt> parents = new ArrayList<>();
        for (int i = 0; i < level.size(); i += 2) {
            List<Felt> pair = List.of(level.get(i), i + 1 < level.size() ? level.get(i + 1) : Felt.ZERO);
            parents.add(revision.hashPair(Collections.min(pair), Collections.max(pair)));
        }
        return root(parents);
    }
}
