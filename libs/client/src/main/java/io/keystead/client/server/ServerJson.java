package io.keystead.client.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.LongNode;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.internal.Json;
import java.math.BigDecimal;
import java.util.TreeMap;

/** The server API's JSON, which has names in snake case and times in Unix milliseconds. */
final class ServerJson {
    @SuppressWarnings("deprecation") // A mapper's copy has no builder.
    static final ObjectMapper MAPPER = Json.MAPPER
            .copy()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .disable(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .enable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    private static final BigDecimal LARGEST_EXACT = BigDecimal.valueOf(1L << 53);

    private ServerJson() {}

    /** The form of RFC 8785, which owner keys sign. Only whole numbers that a double holds exactly are allowed. */
    static byte[] canonical(JsonNode value) {
        try {
            return MAPPER.writer()
                    .without(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
                    .writeValueAsString(sorted(value))
                    .getBytes(UTF_8);
        } catch (JsonProcessingException e) {
            throw new OmsValidationException("The request cannot be written as JSON: " + e.getOriginalMessage());
        }
    }

    private static JsonNode sorted(JsonNode value) {
        if (value.isObject()) {
            var fields = new TreeMap<String, JsonNode>();
            value.properties().forEach(field -> fields.put(field.getKey(), sorted(field.getValue())));
            return MAPPER.createObjectNode().setAll(fields);
        }
        if (value.isArray()) {
            return MAPPER.createArrayNode()
                    .addAll(value.valueStream().map(ServerJson::sorted).toList());
        }
        if (!value.isNumber()) {
            return value;
        }
        if (!value.canConvertToExactIntegral() || value.decimalValue().abs().compareTo(LARGEST_EXACT) > 0) {
            throw new OmsValidationException("Owner keys cannot sign the number " + value + ". Give it as a string");
        }
        return LongNode.valueOf(value.longValue());
    }
}
