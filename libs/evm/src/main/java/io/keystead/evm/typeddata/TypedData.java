package io.keystead.evm.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.LooseValues;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * An EIP-712 document that has been checked and hashed.
 *
 * <p>A declared EIP712Domain fixes the domain's fields and their order. Without one, they are the standard fields that
 * are present. Unused types and undeclared values are not signed. Without a primaryType it is, as in ethers, the one
 * type that no other refers to.
 */
public final class TypedData {
    private static final String DOMAIN_TYPE = "EIP712Domain";
    private static final byte[] PREFIX = {0x19, 0x01};
    private static final List<Map.Entry<String, String>> STANDARD_DOMAIN = List.of(
            Map.entry("name", "string"),
            Map.entry("version", "string"),
            Map.entry("chainId", "uint256"),
            Map.entry("verifyingContract", "address"),
            Map.entry("salt", "bytes32"));

    private final JsonNode json;
    private final String primaryType;
    private final Bytes digest;
    private final Optional<BigInteger> chainId;
    private final Optional<Address> verifyingContract;

    private TypedData(ObjectNode document) {
        JsonNode domain = document.hasNonNull("domain")
                ? InvalidValueException.within("domain", () -> JsonValues.object(document.path("domain")))
                : JsonNodeFactory.instance.objectNode();
        Schema schema = new Schema(withDomainType(
                InvalidValueException.within("types", () -> JsonValues.object(document.path("types"))), domain));
        if (!document.hasNonNull("primaryType")) {
            onlyRoot(document.path("types")).ifPresent(root -> document.put("primaryType", root));
        }
        primaryType = InvalidValueException.within(
                "primaryType", () -> schema.requireStruct(JsonValues.string(document.path("primaryType"))));
        digest = hash(schema, domain, primaryType, document.path("message"));
        chainId = domainValue(domain, "chainId", value -> JsonValues.integer(LooseValues.integer(value), false, 256));
        verifyingContract = domainValue(domain, "verifyingContract", value -> Address.parseAnyCase(value.asText()));
        json = document;
    }

    /** Throws an {@link InvalidValueException} with the path of the first bad field. */
    public static TypedData parse(JsonNode document) {
        return new TypedData(JsonValues.object(document).deepCopy());
    }

    public byte[] digest() {
        return digest.toArray();
    }

    public String primaryType() {
        return primaryType;
    }

    /** The domain's value if it reads as a number, whatever type is declared for it, and even if it is not signed. */
    public Optional<BigInteger> chainId() {
        return chainId;
    }

    /** The domain's value if it reads as an address, whatever type is declared for it, and even if it is not signed. */
    public Optional<Address> verifyingContract() {
        return verifyingContract;
    }

    /** A copy of the document, unsigned extras included, with its primary type and its signed values in standard form. */
    public JsonNode json() {
        return json.deepCopy();
    }

    /** The declared types, with that of the domain even if the document leaves it out. */
    public JsonNode types() {
        return withDomainType(json.path("types"), json.path("domain")).deepCopy();
    }

    /** The domain and the message, with only the values that the signature covers. */
    public JsonNode signedValues() {
        JsonNode domain = json.path("domain");
        JsonNode types = withDomainType(json.path("types"), domain);
        ObjectNode signed = JsonNodeFactory.instance.objectNode();
        signed.set("domain", declared(types, DOMAIN_TYPE, domain));
        if (!primaryType.equals(DOMAIN_TYPE)) {
            signed.putObject("message").set(primaryType, declared(types, primaryType, json.path("message")));
        }
        return signed;
    }

    private static JsonNode declared(JsonNode types, String type, JsonNode value) {
        if (type.endsWith("]")) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            value.forEach(item -> items.add(declared(types, type.substring(0, type.lastIndexOf('[')), item)));
            return items;
        }
        if (!types.has(type) || value.isValueNode()) {
            return value;
        }
        ObjectNode struct = JsonNodeFactory.instance.objectNode();
        for (JsonNode field : types.get(type)) {
            String name = field.path("name").asText();
            struct.set(
                    name,
                    declared(
                            types, field.path("type").asText(), value.has(name) ? value.get(name) : struct.nullNode()));
        }
        return struct;
    }

    private static Bytes hash(Schema schema, JsonNode domain, String primaryType, JsonNode message) {
        schema.load(DOMAIN_TYPE);
        schema.load(primaryType);
        StructHasher hasher = new StructHasher(schema);
        byte[] separator = InvalidValueException.within("domain", () -> hasher.hash(DOMAIN_TYPE, domain));
        byte[] content = primaryType.equals(DOMAIN_TYPE)
                ? new byte[0]
                : InvalidValueException.within("message", () -> hasher.hash(primaryType, message));
        return Bytes.concat(PREFIX, separator, content).keccak();
    }

    private static JsonNode withDomainType(JsonNode types, JsonNode domain) {
        if (types.hasNonNull(DOMAIN_TYPE)) {
            return types;
        }
        ObjectNode completed = types.deepCopy();
        ArrayNode fields = completed.putArray(DOMAIN_TYPE);
        STANDARD_DOMAIN.stream()
                .filter(field -> domain.hasNonNull(field.getKey()))
                .forEach(field -> fields.addObject().put("name", field.getKey()).put("type", field.getValue()));
        return completed;
    }

    private static Optional<String> onlyRoot(JsonNode types) {
        Set<String> roots = new HashSet<>();
        types.fieldNames().forEachRemaining(roots::add);
        roots.remove(DOMAIN_TYPE);
        types.forEach(struct ->
                struct.forEach(field -> roots.remove(field.path("type").asText().split("\\[", 2)[0])));
        return roots.size() == 1 ? roots.stream().findFirst() : Optional.empty();
    }

    /** The hash has checked each signed value against its declared type. Cosmos chains sign the contract "cosmos". */
    private static <T> Optional<T> domainValue(JsonNode domain, String field, Function<JsonNode, T> reader) {
        try {
            return domain.hasNonNull(field) ? Optional.of(reader.apply(domain.path(field))) : Optional.empty();
        } catch (InvalidValueException ofAnotherType) {
            return Optional.empty();
        }
    }
}
