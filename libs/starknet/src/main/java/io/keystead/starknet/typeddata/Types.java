package io.keystead.starknet.typeddata;

import static io.keystead.evm.InvalidValueException.within;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Text;
import io.keystead.starknet.Felt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's declared types, and their type strings. Where the SNIP and starknet.js differ, it follows starknet.js. */
final class Types {
    private static final int MAX_TYPES = 64;
    private static final int MAX_TOTAL_LENGTH = 32 * 1024;

    /** A name that held a type string's own punctuation could give one document the type hash of another. */
    private static final Pattern QUOTED_NAME = Pattern.compile("[ -~&&[^\"\\\\]]{1,128}");

    private static final Pattern BARE_NAME = Pattern.compile("[ -~&&[^\"\\\\(),:]]{1,128}");
    private static final Pattern TYPE_NAME = Pattern.compile("[ -~&&[^\"\\\\(),*]]{1,128}");
    private static final Map<String, List<Field>> PRESETS = Map.of(
            "u256", List.of(new Field("low", "u128", null), new Field("high", "u128", null)),
            "TokenAmount",
                    List.of(new Field("token_address", "ContractAddress", null), new Field("amount", "u256", null)),
            "NftId",
                    List.of(
                            new Field("collection_address", "ContractAddress", null),
                            new Field("token_id", "u256", null)));

    /** A struct's field, or an enum's variant, whose type is then a list in parentheses. */
    record Field(String name, String type, @Nullable String contains) {
        boolean isVariant() {
            return type.startsWith("(") && type.endsWith(")");
        }

        List<String> parameters() {
            return type.length() == 2
                    ? List.of()
                    : List.of(type.substring(1, type.length() - 1).split(",", -1));
        }
    }

    private final Revision revision;
    private final Map<String, List<Field>> declared = new HashMap<>();
    private final Map<String, Felt> hashes = new HashMap<>();

    Types(Revision revision, JsonNode types) {
        this.revision = revision;
        if (types.size() > MAX_TYPES || types.toString().length() > MAX_TOTAL_LENGTH) {
            throw new InvalidValueException(
                    "has more than " + MAX_TYPES + " types or " + MAX_TOTAL_LENGTH + " characters");
        }
        if (revision == Revision.ACTIVE) {
            declared.putAll(PRESETS);
        }
        types.properties().forEach(type -> declare(type.getKey(), type.getValue()));
    }

    boolean isDeclared(String name) {
        return declared.containsKey(name);
    }

    List<Field> fields(String name) {
        return requireNonNull(declared.get(name));
    }

    Felt hash(String name) {
        return hashes.computeIfAbsent(name, unused -> Felt.selector(encode(name)));
    }

    /** The type, and then all that it refers to in the order of their names. */
    String encode(String name) {
        Set<String> referenced = new TreeSet<>();
        collect(name, referenced);
        referenced.remove(name);
        return Stream.concat(Stream.of(name), referenced.stream())
                .map(this::encodeOne)
                .collect(Collectors.joining());
    }

    /** Checks every type that a signature of this one would cover, the leaves of its trees included. */
    void check(String name, Set<String> checked) {
        if (!checked.add(name)) {
            return;
        }
        List<Field> fields = fields(name);
        for (int i = 0; i < fields.size(); i++) {
            for (String used : within(name + "[" + i + "]", fieldCheck(fields.get(i)))) {
                check(used, checked);
            }
        }
    }

    private Supplier<List<String>> fieldCheck(Field field) {
        return () -> {
            if (field.type().equals("enum") && revision != Revision.ACTIVE) {
                throw new InvalidValueException("has the type enum, which needs revision 1");
            }
            boolean container =
                    field.type().equals("merkletree") || field.type().equals("enum");
            List<String> used = container ? List.of(contents(field)) : referencedTypes(field);
            for (String type : used) {
                if (type.equals("enum") || type.equals("merkletree") || !(isDeclared(type) || revision.isBasic(type))) {
                    throw new InvalidValueException(
                            "has the type " + Text.printable(type, 64) + ", which is not defined here");
                }
            }
            return used.stream().filter(this::isDeclared).toList();
        };
    }

    private String contents(Field field) {
        String contains = field.contains();
        if (contains == null || contains.endsWith("*")) {
            throw new InvalidValueException("must name a type that is not an array").under("contains");
        }
        if (field.type().equals("enum")
                && !(isDeclared(contains) && fields(contains).stream().allMatch(Field::isVariant))) {
            throw new InvalidValueException("must name a type whose every entry is a variant, such as (u128)")
                    .under("contains");
        }
        return contains;
    }

    /** The types that a field adds to the type string. A Merkle tree's leaf type is not among them. */
    private List<String> referencedTypes(Field field) {
        List<String> written =
                field.isVariant() && revision == Revision.ACTIVE ? field.parameters() : List.of(encodedTypeName(field));
        return written.stream().map(Types::element).toList();
    }

    private static String element(String type) {
        int end = type.length();
        while (end > 0 && type.charAt(end - 1) == '*') {
            end--;
        }
        return type.substring(0, end);
    }

    private void collect(String name, Set<String> found) {
        if (isDeclared(name) && found.add(name)) {
            fields(name).forEach(field -> referencedTypes(field).forEach(type -> collect(type, found)));
        }
    }

    private String encodeOne(String name) {
        return fields(name).stream()
                .map(field -> revision.quote(field.name()) + ":"
                        + (field.isVariant()
                                ? field.parameters().stream()
                                        .map(revision::quote)
                                        .collect(Collectors.joining(",", "(", ")"))
                                : revision.quote(encodedTypeName(field))))
                .collect(Collectors.joining(",", revision.quote(name) + "(", ")"));
    }

    private static String encodedTypeName(Field field) {
        return field.type().equals("enum") && field.contains() != null ? field.contains() : field.type();
    }

    private void declare(String name, JsonNode members) {
        if (!TYPE_NAME.matcher(name).matches() || !isName(name) || revision.isBasic(name) || isDeclared(name)) {
            throw new InvalidValueException("is reserved, or is not a name that a type can have")
                    .under(Text.printable(name, 64));
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        for (JsonNode member : within(name, () -> JsonValues.array(members, -1))) {
            String place = name + "[" + fields.size() + "]";
            Field field = within(place, () -> field(JsonValues.object(member)));
            if (fields.putIfAbsent(field.name(), field) != null) {
                throw new InvalidValueException("repeats the name " + field.name()).under(place);
            }
        }
        declared.put(name, List.copyOf(fields.values()));
    }

    private Field field(JsonNode member) {
        String name = within("name", () -> JsonValues.string(member.path("name")));
        if (!isName(name)) {
            throw new InvalidValueException("is empty or too long, or holds a character that a name cannot")
                    .under("name");
        }
        return new Field(
                name,
                within("type", () -> JsonValues.string(member.path("type"))),
                member.hasNonNull("contains")
                        ? within("contains", () -> JsonValues.string(member.path("contains")))
                        : null);
    }

    private boolean isName(String name) {
        return (revision == Revision.ACTIVE ? QUOTED_NAME : BARE_NAME)
                .matcher(name)
                .matches();
    }
}
