package io.keystead.client.wallet;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.internal.Json;
import java.util.List;
import java.util.Map;

/** EIP-712 typed data. Give large numbers as {@code BigInteger} or as strings. {@code EIP712Domain} may be left out. */
public record TypedData(
        Map<String, Object> domain, Map<String, List<Field>> types, String primaryType, Map<String, Object> message) {
    public record Field(String name, String type) {}

    /** Reads the JSON that {@code eth_signTypedData_v4} takes. */
    public static TypedData parse(String json) {
        try {
            return Json.MAPPER.readValue(json, TypedData.class);
        } catch (JsonProcessingException e) {
            throw new OmsValidationException("typedData cannot be read: " + e.getOriginalMessage());
        }
    }
}
