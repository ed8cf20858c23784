package io.keystead.platform.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Checks on single fields of a request. Each refusal names the field. */
public final class Inputs {
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Inputs() {}

    /** Runs one of the chain library's parsers. */
    public static <T> T parse(String field, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidValueException e) {
            throw Failures.explain(e.under(field));
        }
    }

    /** A JSON document that a caller may send inside a string, as {@code eth_signTypedData_v4} does. */
    public static JsonNode document(String field, JsonNode value) {
        if (!value.isTextual()) {
            return value;
        }
        try {
            JsonNode document = Json.MAPPER.readTree(Text.trim(value.asText()));
            if (document.isObject()) {
                return document;
            }
        } catch (JsonProcessingException malformed) {
            throw ApiException.invalid(
                    field, "is a string whose JSON is malformed, repeats a field, or is past the limits of a body");
        }
        throw ApiException.invalid(field, "is a string that holds no JSON object");
    }

    /** Text that is safe to store and to show on one line. */
    public static String line(String field, String value, int maxLength) {
        if (value.length() > maxLength) {
            throw ApiException.invalid(field, "is longer than " + maxLength + " characters");
        }
        if (value.chars().anyMatch(Character::isISOControl)) {
            throw ApiException.invalid(field, "holds a control character");
        }
        return unicode(field, value);
    }

    /** Refuses half of a surrogate pair, which has no UTF-8 form and which each language replaces differently. */
    public static String unicode(String field, String value) {
        if (value.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw ApiException.invalid(field, "is not valid Unicode text");
        }
        return value;
    }

    /** Empty when the text cannot be an id of ours, which callers answer as "not found". */
    public static Optional<UUID> id(String value) {
        String id = value.strip();
        return UUID_FORM.matcher(id).matches() ? Optional.of(UUID.fromString(id)) : Optional.empty();
    }

    /** A name from a fixed set, without regard to case or surrounding spaces. */
    public static String keyword(String value) {
        return value.strip().toLowerCase(Locale.ROOT);
    }
}
