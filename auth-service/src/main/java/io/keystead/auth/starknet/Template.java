package io.keystead.auth.starknet;

import static io.keystead.evm.InvalidValueException.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Text;
import io.keystead.platform.config.StarknetSignInSettings;
import io.keystead.platform.config.StarknetSignInSettings.Field;
import io.keystead.platform.json.Json;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.starknet.typeddata.Snip12;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A project's template. It builds every document itself, so a client's own types and domain are never what is hashed. */
final class Template {
    static final String TIMESTAMP = "timestamp";
    static final String NONCE = "nonce";

    private static final String DOMAIN = "StarknetDomain";
    private static final Map<String, JsonNode> SAMPLES = Map.of(
            "bool", BooleanNode.FALSE,
            "string", TextNode.valueOf(""),
            "shortstring", TextNode.valueOf(""),
            "felt", IntNode.valueOf(0),
            "u128", IntNode.valueOf(0),
            "i128", IntNode.valueOf(0),
            "timestamp", IntNode.valueOf(0),
            "ContractAddress", IntNode.valueOf(0),
            "u256", Json.MAPPER.createObjectNode().put("low", 0).put("high", 0));
    private static final int MAX_DEPTH = 8;

    final StarknetSignInSettings.Template settings;
    private final Map<String, List<Field>> types = new LinkedHashMap<>();
    private final ObjectNode domain;

    /** Fails with an {@link InvalidValueException} unless documents of this template can be hashed. */
    Template(StarknetSignInSettings project, String chainId, StarknetSignInSettings.Template settings) {
        this.settings = settings;
        domain = Json.MAPPER
                .createObjectNode()
                .put("name", project.domainName())
                .put("version", project.domainVersion())
                .put("chainId", chainId)
                .put("revision", "1");
        types.put(
                DOMAIN,
                domain.propertyStream()
                        .map(field -> new Field(field.getKey(), "shortstring"))
                        .toList());
        if (settings.name().equals(DOMAIN)
                || settings.structs().stream().anyMatch(struct -> struct.name().equals(DOMAIN))) {
            throw new InvalidValueException(DOMAIN + " is a reserved name").under("name");
        }
        types.put(
                settings.name(),
                Stream.concat(
                                settings.fields().stream(),
                                Stream.of(new Field(TIMESTAMP, "timestamp"), new Field(NONCE, "felt")))
                        .toList());
        settings.structs().forEach(struct -> types.put(struct.name(), struct.fields()));
        Snip12.parse(document(sample(settings.name(), 0)));
    }

    /** The whole document for a message, which must have no field that would go unsigned. */
    ObjectNode document(JsonNode message) {
        within("message", () -> requireDeclared(settings.name(), message));
        ObjectNode document = Json.MAPPER.createObjectNode();
        document.set("types", Json.MAPPER.valueToTree(types));
        document.put("primaryType", settings.name());
        document.set("domain", domain.deepCopy());
        return document.set("message", message);
    }

    /** Says which part of what a client sent back is not the template's, and gives the document for its message. */
    ObjectNode matching(JsonNode sent) {
        ObjectNode own = document(JsonValues.object(sent).path("message"));
        for (String part : List.of("primaryType", "types")) {
            if (!own.get(part).equals(sent.get(part))) {
                throw new InvalidValueException("is not that of the template " + settings.name()).under(part);
            }
        }
        for (Map.Entry<String, JsonNode> field : domain.properties()) {
            String path = "domain." + field.getKey();
            if (!within(path, () -> BasicValues.felt(sent.path("domain").path(field.getKey())))
                    .equals(BasicValues.felt(field.getValue()))) {
                throw new InvalidValueException("must be " + field.getValue().asText()).under(path);
            }
        }
        return own;
    }

    private JsonNode requireDeclared(String type, JsonNode value) {
        if (type.endsWith("*")) {
            for (int i = 0; i < JsonValues.array(value, -1).size(); i++) {
                JsonNode item = value.get(i);
                within("[" + i + "]", () -> requireDeclared(type.substring(0, type.length() - 1), item));
            }
            return value;
        }
        List<Field> fields =
                type.equals("u256") ? List.of(new Field("low", "u128"), new Field("high", "u128")) : types.get(type);
        if (fields != null) {
            JsonValues.object(value).fieldNames().forEachRemaining(name -> {
                if (fields.stream().map(Field::name).noneMatch(name::equals)) {
                    throw new InvalidValueException("is not a field of the template").under(Text.printable(name, 64));
                }
            });
            fields.forEach(field ->
                    within(field.name(), () -> requireDeclared(field.type(), value.path(field.name()))));
        }
        return value;
    }

    private JsonNode sample(String type, int depth) {
        if (depth > MAX_DEPTH) {
            throw new InvalidValueException("is nested more than " + MAX_DEPTH + " deep");
        }
        if (type.endsWith("*")) {
            return Json.MAPPER.createArrayNode().add(sample(type.substring(0, type.length() - 1), depth + 1));
        }
        List<Field> fields = types.get(type);
        if (fields == null) {
            return Optional.ofNullable(SAMPLES.get(type))
                    .orElseThrow(() -> new InvalidValueException(
                            "has a type that is not one of the structs, nor of " + new TreeSet<>(SAMPLES.keySet())));
        }
        ObjectNode struct = Json.MAPPER.createObjectNode();
        fields.forEach(field -> struct.set(field.name(), within(field.name(), () -> sample(field.type(), depth + 1))));
        return struct;
    }
}
