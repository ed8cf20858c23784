package io.keystead.signing.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what a 402 asks for, in version 2 of x402. A stranger wrote it, so no refusal repeats any of its text. */
final class X402Terms {
    static final String FIELD = "paymentRequired";
    static final int MAX_CHARACTERS = 32 * 1024;
    static final int MAX_OFFERS = 20;
    static final int VERSION = 2;

    private static final Pattern HEADER_NAME = Pattern.compile("^payment-required *:", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private X402Terms() {}

    /**
     * The offers that an EIP-3009 authorization on that chain can pay, in the payee's order. It fails if there is none.
     *
     * @param written the value of the header PAYMENT-REQUIRED, or the JSON that it holds, as an object or as text
     */
    static List<X402Offer> offers(JsonNode written, long chainId) {
        JsonNode terms = decode(written);
        if (!terms.path("x402Version").asText().equals(String.valueOf(VERSION))) {
            throw ApiException.invalid(
                    FIELD + ".x402Version", "must be 2. Pass the 402's PAYMENT-REQUIRED header, and not its body");
        }
        JsonNode accepts = terms.path("accepts");
        if (!accepts.isArray() || accepts.isEmpty() || accepts.size() > MAX_OFFERS) {
            throw ApiException.invalid(FIELD + ".accepts", "must be a list of 1 to " + MAX_OFFERS + " offers");
        }
        List<X402Offer> offers = new ArrayList<>();
        List<InvalidValueException> faults = new ArrayList<>();
        for (int i = 0; i < accepts.size(); i++) {
            try {
                if (X402Offer.isAuthorizationOn(accepts.get(i), chainId)) {
                    offers.add(X402Offer.read(terms.at("/resource/url").asText(), accepts.get(i)));
                }
            } catch (InvalidValueException fault) {
                faults.add(fault.under(FIELD + ".accepts[" + i + "]"));
            }
        }
        if (offers.isEmpty()) {
            throw faults.isEmpty() ? noneOn(chainId) : Failures.explain(faults.get(0));
        }
        return offers;
    }

    private static JsonNode decode(JsonNode written) {
        String text = written.isTextual() ? written.asText() : Json.text(written);
        if (text.length() > MAX_CHARACTERS) {
            throw ApiException.invalid(FIELD, "is longer than " + MAX_CHARACTERS + " characters");
        }
        String value = Text.trim(HEADER_NAME.matcher(Text.trim(text)).replaceFirst(""));
        String json = value.startsWith("{") ? value : fromBase64(value);
        return Inputs.document(FIELD, Json.MAPPER.getNodeFactory().textNode(json));
    }

    private static String fromBase64(String value) {
        String standard = SPACES.matcher(value).replaceAll("").replace('-', '+').replace('_', '/');
        try {
            return new String(Base64.getDecoder().decode(standard), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw ApiException.invalid(
                    FIELD, "is neither base64 nor a JSON object. Pass the 402's PAYMENT-REQUIRED header unchanged");
        }
    }

    private static ApiException noneOn(long chainId) {
        return ApiException.invalid(
                FIELD + ".accepts",
                "has no offer of the scheme exact, by EIP-3009, on eip155:" + chainId
                        + ", so this agent cannot pay for it. Tell the user");
    }
}
