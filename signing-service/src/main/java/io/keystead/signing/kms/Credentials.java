package io.keystead.signing.kms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Reads tokens and certificates. Nothing is kept, so a renewed file counts from the next call. */
final class Credentials {
    private static final int MAX_FILE_BYTES = 1024 * 1024;

    private Credentials() {}

    /** A file that is missing or empty is a temporary failure, since an agent may be about to write it. */
    static String file(Path path) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(MAX_FILE_BYTES + 1);
        } catch (IOException e) {
            throw KmsException.unavailable(
                    path + " cannot be read (" + e.getClass().getSimpleName() + ")");
        }
        if (bytes.length > MAX_FILE_BYTES) {
            throw KmsException.refused(path + " is larger than 1 MiB");
        }
        String text = new String(bytes, UTF_8).replace("\uFEFF", "").strip();
        if (text.isEmpty()) {
            throw KmsException.unavailable(path + " is empty");
        }
        return text;
    }

    static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** HTTP clients quote a header that they refuse, so a token is checked before it becomes one. */
    static String token(String value, Object source) {
        if (!value.matches("\\p{Graph}+")) {
            throw KmsException.refused(source + " must hold one token, with no spaces in it");
        }
        return value;
    }
}
