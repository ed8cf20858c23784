package io.keystead.starknet.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;

/** A document without the values that its types do not declare. Those are not signed, so showing them would mislead. */
public record SignedValues(String primaryType, JsonNode domain, JsonNode message) {
    /** The document must have passed {@link Snip12#parse}, which bounds its depth. */
    public static SignedValues of(JsonNode document, Snip12 parsed) {
        Revision revision = parsed.revision() == 1 ? Revision.ACTIVE : Revision.LEGACY;
        var types = new Types(revision, document.path("types"));
        return new SignedValues(
                parsed.primaryType(),
                value(types, revision.domainType, document.path("domain")),
                value(types, document.path("primaryType").asText(), document.path("message")));
    }

    private static JsonNode value(Types types, String type, JsonNode value) {
        if (type.endsWith("*")) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(value.valueStream()
                            .map(item -> value(types, type.substring(0, type.length() - 1), item))
                            .toList());
        }
        if (!types.isDeclared(type)) {
            return value;
        }
        ObjectNode signed = JsonNodeFactory.instance.objectNode();
        types.fields(type).stream()
                .filter(field -> value.has(field.name()))
                .forEach(field -> signed.set(field.name(), field(types, field, value.get(field.name()))));
        return signed;
    }

    private static JsonNode field(Types types, Types.Field field, JsonNode value) {
        if (field.isVariant()) {
            ArrayNode arguments = JsonNodeFactory.instance.arrayNode();
            field.parameters().forEach(type -> arguments.add(value(types, type, value.get(arguments.size()))));
            return arguments;
        }
        return switch (field.type()) {
            case "merkletree" -> value(types, field.contains() + "*", value);
            case "enum" -> value(types, Objects.requireNonNull(field.contains()), value);
            default -> value(types, field.type(), value);
        };
    }
}
