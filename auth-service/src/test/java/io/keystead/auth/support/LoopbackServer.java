package io.keystead.auth.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A small HTTP server that stands in for a party whose faults a test must choose. */
public abstract class LoopbackServer implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    protected LoopbackServer() {
        try {
            server = HttpServer.create(Loopback.address(0), 512);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                handle(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            }
        });
        server.start();
    }

    protected abstract void handle(HttpExchange exchange, String body) throws IOException;

    protected static void reply(HttpExchange exchange, int status, String json) throws IOException {
        byte[] bytes = json.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    public final String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    @Override
    public final void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
