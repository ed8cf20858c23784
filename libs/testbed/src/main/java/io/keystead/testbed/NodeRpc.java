package io.keystead.testbed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** Blocking JSON-RPC calls to a development node that holds unlocked, funded accounts. */
public class NodeRpc {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;

    public NodeRpc(String url) {
        this.url = url;
    }

    public final String url() {
        return url;
    }

    /** The call's {@code result}. An error reply is thrown as an {@link IllegalStateException}. */
    public final JsonNode rpc(String method, Object... params) {
        return call(method, params);
    }

    /** {@code params} is an array, or a map of them by name. */
    final JsonNode call(String method, Object params) {
        ObjectNode call =
                JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1).put("method", method);
        call.set("params", JSON.valueToTree(params));
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .timeout(LIMIT)
                .POST(HttpRequest.BodyPublishers.ofString(call.toString()))
                .build();
        try {
            JsonNode reply = JSON.readTree(
                    http.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
            if (!reply.has("result")) {
                throw new IllegalStateException(method + " failed: " + reply.path("error"));
            }
            return reply.get("result");
        } catch (IOException e) {
            throw new UncheckedIOException(method + " got no JSON-RPC answer from the node", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The result of a call that answers with a hex number. */
    public final BigInteger quantity(String method, Object... params) {
        return new BigInteger(rpc(method, params).asText().substring(2), 16);
    }

    public final long blockNumber() {
        return quantity("eth_blockNumber").longValueExact();
    }

    public final BigInteger balance(String address) {
        return quantity("eth_getBalance", address, "latest");
    }

    /** The account that {@link #deploy} and {@link #send} use. */
    public final String fundedAccount() {
        return rpc("eth_accounts").get(0).asText();
    }

    /**
     * Deploys the classpath resource {@code /contracts/NAME.json} and returns the address, in lower case.
     *
     * @param constructorArguments ABI-encoded hex, with or without 0x; empty if there are none
     */
    public final String deploy(String contractName, String constructorArguments) {
        String code = "0x" + bare(artifact(contractName).get("bytecode").asText()) + bare(constructorArguments);
        return transact(Map.of("from", fundedAccount(), "data", code))
                .get("contractAddress")
                .asText();
    }

    /** Sends a transaction and returns its receipt. A revert is thrown. */
    public final JsonNode send(String to, String data) {
        return transact(Map.of("from", fundedAccount(), "to", to, "data", "0x" + bare(data)));
    }

    /** Sends ether and returns the receipt. */
    public final JsonNode pay(String to, BigInteger wei) {
        return transact(Map.of("from", fundedAccount(), "to", to, "value", "0x" + wei.toString(16)));
    }

    /** Sends each the same ether, without waiting for a block between them. */
    public final void payEach(List<String> recipients, BigInteger wei) {
        String from = fundedAccount();
        recipients.stream()
                .map(to -> submit(Map.of("from", from, "to", to, "value", "0x" + wei.toString(16))))
                .toList()
                .forEach(this::awaitSuccess);
    }

    /** Whether the address holds exactly this build of a contract that has no immutable fields. */
    public final boolean holds(String address, String contractName) {
        return rpc("eth_getCode", address, "latest")
                .equals(artifact(contractName).get("deployedBytecode"));
    }

    private JsonNode transact(Map<String, String> transaction) {
        return awaitSuccess(submit(transaction));
    }

    private String submit(Map<String, String> transaction) {
        return rpc("eth_sendTransaction", transaction).asText();
    }

    private JsonNode awaitSuccess(String hash) {
        long started = System.nanoTime();
        while (System.nanoTime() - started < LIMIT.toNanos()) {
            JsonNode receipt = rpc("eth_getTransactionReceipt", hash);
            if (receipt.isObject()) {
                if (!receipt.path("status").asText().equals("0x1")) {
                    throw new IllegalStateException("Transaction " + hash + " reverted");
                }
                return receipt;
            }
            LockSupport.parkNanos(5_000_000);
        }
        throw new IllegalStateException("Transaction " + hash + " was not mined. Is mining switched off?");
    }

    private static JsonNode artifact(String contractName) {
        String resource = "/contracts/" + contractName + ".json";
        try (InputStream in = NodeRpc.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalArgumentException(resource + " is not on the classpath");
            }
            return JSON.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String bare(String hex) {
        return hex.startsWith("0x") ? hex.substring(2) : hex;
    }
}
