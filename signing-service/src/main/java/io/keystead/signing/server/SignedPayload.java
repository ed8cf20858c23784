package io.keystead.signing.server;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.util.Objects;
import org.erdtman.jcs.JsonCanonicalizer;

/** The bytes that owner keys sign: RFC 8785 JSON of a request's method, URL, body and three of its headers. */
final class SignedPayload {
    private static final ObjectReader EXACT =
            Json.MAPPER.reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private SignedPayload() {}

    /** An idempotency key is covered whichever header brought it, so that it cannot be swapped to pay again. */
    static byte[] of(ServerCaller caller, byte[] body) {
        ServerCaller.Request request = caller.request();
        ObjectNode payload = Json.MAPPER
                .createObjectNode()
                .put("version", 1)
                .put("method", request.method())
                .put("url", request.url());
        ObjectNode headers = payload.putObject("headers")
                .put("privy-app-id", Objects.requireNonNullElse(request.appId(), caller.projectId()));
        if (request.idempotencyKey() != null) {
            headers.put("privy-idempotency-key", request.idempotencyKey());
        }
        if (request.expiry() != null) {
            headers.put("privy-request-expiry", request.expiry());
        }
        try {
            JsonNode content = EXACT.readTree(body);
            boolean empty = content.isMissingNode() || (content.isContainerNode() && content.isEmpty());
            payload.set("body", empty ? TextNode.valueOf("") : content);
            byte[] canonical = new JsonCanonicalizer(Json.text(payload)).getEncodedUTF8();
            // RFC 8785 rounds numbers to doubles, so one signature would otherwise cover several amounts.
            if (payload.equals(SignedPayload::compareValues, EXACT.readTree(canonical))) {
                return canonical;
            }
        } catch (IOException | NumberFormatException malformed) {
            throw unsignable();
        }
        throw unsignable();
    }

    private static int compareValues(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    private static ApiException unsignable() {
        return ApiException.invalid(
                "body",
                "cannot be signed exactly. It must be JSON with valid Unicode, and with large numbers written as strings");
    }
}
