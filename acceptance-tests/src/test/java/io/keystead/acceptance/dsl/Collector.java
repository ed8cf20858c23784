package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpServer;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives the services' spans by OTLP, for as long as the tests run. */
public final class Collector {
    static final Collector RUNNING = new Collector();

    private final List<String> batches = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    private Collector() {
        try {
            server = HttpServer.create(Loopback.address(0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/v1/traces", exchange -> {
            try (exchange) {
                batches.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
                exchange.sendResponseHeaders(200, -1);
            }
        });
        server.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "KEYSTEAD_OTLP_ENDPOINT",
                Loopback.httpUrl(server.getAddress().getPort()),
                "KEYSTEAD_OTLP_RATIO",
                "0.001");
    }

    /** Its lower half is small enough for any ratio to keep it. */
    public static String sampledTraceId() {
        return "%016x%016x".formatted(new Random().nextLong(), 1);
    }

    /** The batches with a span of this trace, a character for each byte. Protobuf holds names and ids as they are. */
    public List<String> batchesOf(String traceId) {
        String bytes = new String(HexFormat.of().parseHex(traceId), ISO_8859_1);
        return batches.stream().filter(batch -> batch.contains(bytes)).toList();
    }
}
