package io.keystead.evm.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Keccak;
import io.keystead.evm.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The struct types that a signature covers. Types that nothing refers to are never read. */
final class Schema {
    private static final int MAX_TYPES = 128;
    private static final int MAX_NAME_LENGTH = 128;
    private static final int MAX_TOTAL_LENGTH = 32 * 1024;

    // Names cannot hold the punctuation of an encoded type. If they could, a harmless-looking document could have the
    // type hash of another, such as a permit. viem takes colons in a type name, and ethers also takes spaces.
    private static final Pattern TYPE_NAME = Pattern.compile("[\\w$][\\w$:.-]*(?: [\\w$:.-]+)*");
    private static final Pattern FIELD_NAME = Pattern.compile("[^(),\\p{C}]+");

    record Field(String name, String declaredType, FieldType type) {}

    private final JsonNode declarations;
    private final Map<String, List<Field>> structs = new HashMap<>();
    private final Map<String, byte[]> typeHashes = new HashMap<>();
    private int totalLength;

    Schema(JsonNode declarations) {
        this.declarations = declarations;
    }

    /** Returns the name if a struct can have it and one is declared with it. */
    String requireStruct(String name) {
        if (name.length() > MAX_NAME_LENGTH
                || !TYPE_NAME.matcher(name).matches()
                || FieldType.RESERVED.matcher(name).matches()) {
            throw new InvalidValueException("is not a valid type name");
        }
        if (!declarations.has(name)) {
            throw new InvalidValueException("names the type " + name + ", which types does not define");
        }
        return name;
    }

    /**
     * Loads a struct and every type that it refers to. Doing so before any value is hashed makes an error in a type
     * point at {@code types}.
     */
    void load(String struct) {
        if (structs.containsKey(struct)) {
            return;
        }
        if (structs.size() == MAX_TYPES) {
            throw new InvalidValueException("has more than " + MAX_TYPES + " types in use").under("types");
        }
        structs.put(
                struct, InvalidValueException.within("types." + struct, () -> readFields(declarations.path(struct))));
        fields(struct).forEach(field -> field.type().structName().ifPresent(this::load));
    }

    List<Field> fields(String struct) {
        return Objects.requireNonNull(structs.get(struct));
    }

    byte[] typeHash(String struct) {
        return typeHashes.computeIfAbsent(struct, name -> {
            Set<String> referenced = new TreeSet<>();
            collectReferences(name, referenced);
            referenced.remove(name);
            return Keccak.hash(Text.utf8(
                    encode(name) + referenced.stream().map(this::encode).collect(Collectors.joining())));
        });
    }

    private void collectReferences(String struct, Set<String> found) {
        if (found.add(struct)) {
            fields(struct)
                    .forEach(field -> field.type().structName().ifPresent(name -> collectReferences(name, found)));
        }
    }

    private String encode(String struct) {
        return fields(struct).stream()
                .map(field -> field.declaredType() + " " + field.name())
                .collect(Collectors.joining(",", struct + "(", ")"));
    }

    private List<Field> readFields(JsonNode declaration) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (JsonNode member : JsonValues.array(declaration, -1)) {
            String position = "[" + fields.size() + "]";
            Field field = InvalidValueException.within(position, () -> readField(JsonValues.object(member)));
            if (fields.putIfAbsent(field.name(), field) != null) {
                throw new InvalidValueException("repeats the field " + field.name()).under(position + ".name");
            }
            totalLength += field.name().length() + field.declaredType().length();
            if (totalLength > MAX_TOTAL_LENGTH) {
                throw new InvalidValueException("takes the types past " + MAX_TOTAL_LENGTH + " characters in all");
            }
        }
        return List.copyOf(fields.values());
    }

    private Field readField(JsonNode member) {
        String name = InvalidValueException.within("name", () -> shortText(member.path("name")));
        if (!FIELD_NAME.matcher(name).matches()) {
            throw new InvalidValueException("is empty, or holds a comma, a parenthesis or a control character")
                    .under("name");
        }
        return InvalidValueException.within("type", () -> {
            String declaredType = shortText(member.path("type"));
            FieldType type = FieldType.parse(declaredType);
            type.structName().ifPresent(this::requireStruct);
            return new Field(name, declaredType, type);
        });
    }

    private static String shortText(JsonNode value) {
        String text = JsonValues.string(value);
        if (text.length() > MAX_NAME_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_NAME_LENGTH + " characters");
        }
        return text;
    }
}
