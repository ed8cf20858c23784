package io.keystead.testbed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A new starknet-devnet if it is installed, and otherwise its recorded replies to the same test. A run with
 * {@code RECORD_STARKNET=1} writes the recording anew.
 */
public final class RecordedStarknet implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder = Folders.temporary("starknet");
    private final Optional<StarknetDevnet> devnet = StarknetDevnet.startIfInstalled(folder);
    private final StarknetRecording replies = new StarknetRecording();
    private final Path file;
    private final HttpServer server;
    private boolean recording = devnet.isPresent() && System.getenv("RECORD_STARKNET") != null;

    private RecordedStarknet(Path file) throws IOException {
        this.file = file;
        if (devnet.isEmpty()) {
            StarknetDevnet.skipped("the run that " + file.getFileName() + " replays");
            replies.load(file);
        }
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(Loopback.address(0), 512);
        server.createContext("/", this::serve);
        server.start();
    }

    /** The recording is the module's {@code src/test/resources/starknet/NAME.jsonl}. */
    public static RecordedStarknet start(String module, String name) {
        try {
            return new RecordedStarknet(
                    Folders.repositoryRoot().resolve(module + "/src/test/resources/starknet/" + name + ".jsonl"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    public boolean isReal() {
        return devnet.isPresent();
    }

    /** Names an address that differs from run to run. */
    public synchronized void alias(String address, String name) {
        replies.alias(address, name);
    }

    /** What follows is only for the real node. */
    public synchronized void endRecording() {
        try {
            if (recording) {
                replies.save(file);
            }
            recording = false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        devnet.ifPresent(StarknetDevnet::close);
        Folders.delete(folder);
    }

    private synchronized void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode request = JSON.readTree(exchange.getRequestBody());
            byte[] reply = JSON.writeValueAsBytes(
                    request.isArray() ? request.valueStream().map(this::answer).toList() : answer(request));
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
        }
    }

    private JsonNode answer(JsonNode request) {
        if (devnet.isEmpty()) {
            return replies.replay(request);
        }
        ObjectNode reply = forward(request);
        if (!recording) {
            return reply;
        }
        replies.record(request, reply);
        if (StarknetRecording.isChange(request)) {
            // Which blocks a service reads depends on when it polls, so every one is recorded.
            JsonNode number = recordBlock(JSON.valueToTree("latest")).at("/result/block_number");
            recordBlock(JSON.createObjectNode().set("block_number", number));
        }
        return replies.asInAReplay(reply);
    }

    private JsonNode recordBlock(JsonNode id) {
        ObjectNode request = JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 0);
        request.put("method", "starknet_getBlockWithTxHashes")
                .putArray("params")
                .add(id);
        ObjectNode reply = forward(request);
        replies.record(request, reply);
        return reply;
    }

    private ObjectNode forward(JsonNode request) {
        HttpRequest post = HttpRequest.newBuilder(
                        URI.create(devnet.orElseThrow().url()))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(request.toString()))
                .build();
        try {
            return (ObjectNode) JSON.readTree(http.sendAsync(post, HttpResponse.BodyHandlers.ofString())
                    .join()
                    .body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
