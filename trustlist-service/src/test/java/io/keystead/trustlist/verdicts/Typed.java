package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.platform.json.Json;
import java.util.List;
import java.util.regex.Pattern;

/** Builds typed data from type strings as their standards print them, and values in the order of their fields. */
final class Typed {
    static final String PERMIT = "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)";

    private static final Pattern STRUCT = Pattern.compile("(\\w+)\\(([^)]*)\\)");

    private Typed() {}

    /** The first struct is the primary type. A list stands for a struct or an array, as its field's type says. */
    static ObjectNode of(Address contract, String encodedTypes, Object... values) {
        ObjectNode document = Json.MAPPER.createObjectNode();
        document.putObject("domain")
                .put("name", "App")
                .put("chainId", 8453)
                .put("verifyingContract", contract.toString());
        ObjectNode types = document.putObject("types");
        STRUCT.matcher(encodedTypes).results().forEach(struct -> declare(types, struct.group(1), struct.group(2)));
        String primaryType = types.fieldNames().next();
        return document.put("primaryType", primaryType).set("message", value(types, primaryType, List.of(values)));
    }

    static void declare(ObjectNode types, String struct, String fields) {
        ArrayNode declared = types.putArray(struct);
        for (String field : fields.split(",", -1)) {
            int space = field.indexOf(' ');
            declared.addObject().put("type", field.substring(0, space)).put("name", field.substring(space + 1));
        }
    }

    private static JsonNode value(JsonNode types, String type, Object value) {
        if (!(value instanceof List<?> parts)) {
            return Json.MAPPER.valueToTree(value);
        }
        if (type.endsWith("]")) {
            String element = type.substring(0, type.lastIndexOf('['));
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(parts.stream()
                            .map(part -> value(types, element, part))
                            .toList());
        }
        ObjectNode struct = Json.MAPPER.createObjectNode();
        for (int i = 0; i < parts.size(); i++) {
            JsonNode field = types.get(type).get(i);
            struct.set(
                    field.get("name").asText(), value(types, field.get("type").asText(), parts.get(i)));
        }
        return struct;
    }
}
