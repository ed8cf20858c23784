package io.keystead.signing.signatures;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Bytes;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import org.jspecify.annotations.Nullable;

/** Reads a personal message that is signed or checked. */
public final class Messages {
    /** In characters of text, or in bytes. */
    static final int MAX_LENGTH = 64 * 1024;

    private Messages() {}

    public static Bytes read(String message, @Nullable String encoding) {
        return switch (encoding == null ? "utf-8" : Inputs.keyword(encoding)) {
            case "utf-8", "utf8" -> text(message);
            case "hex" -> hex(message);
            default -> throw ApiException.invalid("encoding", "must be utf-8 or hex");
        };
    }

    private static Bytes text(String message) {
        if (message.length() > MAX_LENGTH) {
            throw ApiException.invalid("message", "is longer than " + MAX_LENGTH + " characters");
        }
        return Bytes.of(Inputs.unicode("message", message).getBytes(UTF_8));
    }

    private static Bytes hex(String message) {
        Bytes bytes = Inputs.parse("message", () -> Bytes.parse(message));
        if (bytes.length() > MAX_LENGTH) {
            throw ApiException.invalid("message", "is longer than " + MAX_LENGTH + " bytes");
        }
        return bytes;
    }
}
