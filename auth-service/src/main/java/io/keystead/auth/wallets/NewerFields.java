package io.keystead.auth.wallets;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.util.Map;
import java.util.Set;

/** The fields that signing-service 0.1.0 would ignore, and so sign, send or answer something other than was asked. */
final class NewerFields {
    private static final Set<String> OF_PREPARE = Set.of("idempotencyKey", "gasLimit");
    private static final Map<String, Set<String>> BY_METHOD = Map.of(
            "SignMessage", Set.of("encoding"),
            "IsValidMessageSignature", Set.of("encoding"),
            "PrepareEthereumTransaction", OF_PREPARE,
            "PrepareEthereumContractCall", OF_PREPARE,
            "PrepareStarknetTransaction", Set.of("idempotencyKey"),
            "CreateWallet", Set.of("neverDelegate"),
            "ListTransactions", Set.of("page", "filter"));

    /** These methods' newer fields may be inside other fields. */
    private static final Set<String> OF_SESSIONS = Set.of("GrantSession", "PreviewSession");

    private static final Set<String> SESSION_FIELDS = Set.of("recipients", "period");

    private NewerFields() {}

    /** Malformed JSON has none, as every release refuses it. */
    static boolean areIn(String method, byte[] body) {
        if (OF_SESSIONS.contains(method)) {
            return areAtAnyDepth(SESSION_FIELDS, body);
        }
        Set<String> newer = BY_METHOD.get(method);
        if (newer == null) {
            return false;
        }
        try (JsonParser parser = Json.MAPPER.createParser(body)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean isNewer = newer.contains(parser.currentName());
                if (parser.nextToken() != JsonToken.VALUE_NULL && isNewer) {
                    return true;
                }
                parser.skipChildren();
            }
            return false;
        } catch (IOException malformed) {
            return false;
        }
    }

    private static boolean areAtAnyDepth(Set<String> newer, byte[] body) {
        try (JsonParser parser = Json.MAPPER.createParser(body)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.FIELD_NAME
                        && newer.contains(parser.currentName())
                        && parser.nextToken() != JsonToken.VALUE_NULL) {
                    return true;
                }
            }
            return false;
        } catch (IOException malformed) {
            return false;
        }
    }
}
