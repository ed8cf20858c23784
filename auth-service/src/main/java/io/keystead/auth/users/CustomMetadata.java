package io.keystead.auth.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import org.jspecify.annotations.Nullable;

/** A flat JSON object that the app's backend keeps on a user. Keystead never acts on it. */
public final class CustomMetadata {
    public static final CustomMetadata NONE = new CustomMetadata(null);

    private static final int MAX_BYTES = 1024;
    private static final int MAX_KEY_LENGTH = 100;

    private final @Nullable String json;

    private CustomMetadata(@Nullable String json) {
        this.json = json;
    }

    /** Checks what a caller wrote in the field. Null and an empty object both mean none. */
    public static CustomMetadata of(String field, @Nullable JsonNode written) {
        if (written == null || written.isNull()) {
            return NONE;
        }
        if (!written.isObject()) {
            throw ApiException.invalid(field, "must be an object");
        }
        written.properties().forEach(entry -> check(field, entry.getKey(), entry.getValue()));
        String json = Json.text(written);
        if (json.getBytes(UTF_8).length > MAX_BYTES) {
            throw ApiException.invalid(field, "is longer than " + MAX_BYTES + " bytes as JSON");
        }
        return written.isEmpty() ? NONE : new CustomMetadata(json);
    }

    static CustomMetadata stored(@Nullable String json) {
        return new CustomMetadata(json);
    }

    /** Null if there is none. */
    public @Nullable JsonNode value() {
        return json == null ? null : Json.readTrusted(json, JsonNode.class);
    }

    @Nullable
    String text() {
        return json;
    }

    private static void check(String field, String key, JsonNode value) {
        String path = field + "." + Text.printable(Inputs.unicode(field, key), MAX_KEY_LENGTH);
        if (value.isTextual()) {
            Inputs.unicode(path, value.asText());
        } else if (!value.isBoolean() && !(value.isNumber() && Double.isFinite(value.asDouble()))) {
            throw ApiException.invalid(path, "must be a string, a finite number or a boolean");
        }
    }
}
