package io.keystead.evm.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.testbed.Folders;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** Calls {@code src/test/node/viem.ts}. Its one process ends when this JVM closes its input. */
public final class Viem {
    private static final Process PROCESS = start();
    private static final BufferedWriter REQUESTS = PROCESS.outputWriter(UTF_8);
    private static final BufferedReader REPLIES = PROCESS.inputReader(UTF_8);

    private Viem() {}

    public static synchronized String ask(String operation, Object... input) {
        try {
            REQUESTS.write(Json.MAPPER.writeValueAsString(Map.of("operation", operation, "input", input)) + "\n");
            REQUESTS.flush();
            JsonNode reply = Json.parse(Objects.requireNonNull(REPLIES.readLine(), "viem.ts ended"));
            if (!reply.has("result")) {
                throw new AssertionError("viem refused " + operation + ": " + reply);
            }
            return reply.get("result").asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Bytes bytes(String operation, Object... input) {
        return Bytes.parse(ask(operation, input));
    }

    /** Call data. A number that may pass 2^53 has to be given as a string. */
    public static Bytes callData(String signature, Object... arguments) {
        return bytes("encodeCall", signature, arguments);
    }

    private static Process start() {
        try {
            return new ProcessBuilder("node", "--import", "tsx", "libs/evm/src/test/node/viem.ts")
                    .directory(Folders.repositoryRoot().toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
