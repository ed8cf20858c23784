package io.keystead.auth.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The claims that a caller adds to a token. */
final class CustomClaims {
    private static final int MAX_BYTES = 4096;
    private static final String OUR_PREFIX = "wallet_";

    /** Keystead's own claims, and standard ones that a verifier would trust to say who signed in and how. */
    private static final Set<String> RESERVED = Set.of(
            "iss",
            "sub",
            "aud",
            "exp",
            "nbf",
            "iat",
            "jti",
            "azp",
            "auth_time",
            "acr",
            "amr",
            "cnf",
            "sid",
            "email",
            "email_verified",
            "phone_number",
            "phone_number_verified");

    private CustomClaims() {}

    static ObjectNode checked(@Nullable JsonNode claims) {
        if (claims == null || claims.isNull()) {
            return Json.MAPPER.createObjectNode();
        }
        if (!(claims instanceof ObjectNode object)) {
            throw ApiException.invalid("customClaims", "must be an object");
        }
        if (Inputs.unicode("customClaims", Json.text(object)).getBytes(UTF_8).length > MAX_BYTES) {
            throw ApiException.invalid("customClaims", "is larger than " + MAX_BYTES + " bytes");
        }
        for (var claim : object.properties()) {
            // Some JSON readers match names without regard to case, and fold letters such as the long s.
            String folded = Inputs.keyword(claim.getKey().toUpperCase(Locale.ROOT));
            if (RESERVED.contains(folded) || folded.startsWith(OUR_PREFIX)) {
                throw ApiException.invalid("customClaims." + claim.getKey(), "is a claim that only the server sets");
            }
        }
        return object;
    }
}
