package io.keystead.auth.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.evm.Words;
import io.keystead.platform.json.Json;
import io.keystead.starknet.Felt;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.starknet.typeddata.Snip12;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Map;
import java.util.TreeMap;

/**
 * A nonce is a random salt and a MAC of the whole message with that salt in the nonce's place. So issuing one stores
 * nothing, and it fits no other project, account, time or content.
 */
@Singleton
class IssuedNonces {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SALT_BITS = 120;
    private static final int MAC_BYTES = 16;

    private final AuthSecret secret;

    IssuedNonces(AuthSecret secret) {
        this.secret = secret;
    }

    Felt issue(String projectId, Felt account, ObjectNode document) {
        return nonce(projectId, account, document, new BigInteger(SALT_BITS, RANDOM));
    }

    boolean isOurs(String projectId, Felt account, ObjectNode document) {
        BigInteger given =
                BasicValues.felt(document.path("message").path(Template.NONCE)).value();
        return given.bitLength() <= SALT_BITS + Byte.SIZE * MAC_BYTES
                && MessageDigest.isEqual(
                        Words.of(given),
                        Words.of(nonce(projectId, account, document, given.shiftRight(Byte.SIZE * MAC_BYTES))
                                .value()));
    }

    private static Object sorted(JsonNode value) {
        if (value.isObject()) {
            Map<String, Object> fields = new TreeMap<>();
            value.forEachEntry((name, field) -> fields.put(name, sorted(field)));
            return fields;
        }
        return value.isArray() ? value.valueStream().map(IssuedNonces::sorted).toList() : value.asText();
    }

    private Felt nonce(String projectId, Felt account, ObjectNode document, BigInteger salt) {
        ObjectNode salted = document.deepCopy();
        salted.withObjectProperty("message").put(Template.NONCE, salt.toString());
        // One felt can be written in several ways, such as "a" and 97, so the spelling is bound as well as the hash.
        String spelling = Json.text(sorted(salted.get("message")));
        byte[] mac = secret.derive(
                "starknet nonce", projectId + " " + Snip12.parse(salted).hash(account) + " " + spelling);
        return Felt.of(salt.shiftLeft(Byte.SIZE * MAC_BYTES).or(new BigInteger(1, mac, 0, MAC_BYTES)));
    }
}
