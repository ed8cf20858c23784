package io.keystead.trustlist.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Folders;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Has viem encode calls, as a dapp would. A list stands for a tuple or an array. The process ends with this JVM. */
final class Viem {
    private static final Process PROCESS = start();
    private static final BufferedReader REPLIES = PROCESS.inputReader(UTF_8);

    private Viem() {}

    static synchronized Call call(Address to, String signature, Object... arguments) {
        String request = Json.text(Map.of("operation", "encodeCall", "input", List.of(signature, arguments)));
        try {
            PROCESS.getOutputStream().write((request + "\n").getBytes(UTF_8));
            PROCESS.getOutputStream().flush();
            JsonNode reply = Json.readTrusted(Objects.requireNonNull(REPLIES.readLine()), JsonNode.class);
            if (!reply.has("result")) {
                throw new AssertionError("viem refused " + signature + ": " + reply);
            }
            return new Call(to, BigInteger.ZERO, Bytes.parse(reply.get("result").asText()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As Solidity's {@code abi.encode}. */
    static Bytes encode(String types, Object... values) {
        Bytes data = call(Address.ZERO, "f(" + types + ")", values).data();
        return data.slice(4, data.length());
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
