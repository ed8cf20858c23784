package io.keystead.signing.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands before a real KMS, keeps the requests' bodies, and makes it misbehave. */
public final class KmsProxy implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private interface Behaviour {
        void serve(HttpExchange exchange, String body) throws IOException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final String target;
    private final HttpServer server;
    private volatile Behaviour behaviour = this::forward;

    public KmsProxy(String target) throws IOException {
        this.target = target;
        server = HttpServer.create(Loopback.address(0), 16);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            requests.add(body);
            behaviour.serve(exchange, body);
        });
        server.start();
    }

    public String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    public List<String> requests() {
        return List.copyOf(requests);
    }

    public void pass() {
        behaviour = this::forward;
    }

    /** Closes each connection with no answer. */
    public void drop() {
        behaviour = (exchange, body) -> exchange.close();
    }

    /** Keeps each connection open, and never answers. */
    public void hang() {
        behaviour = (exchange, body) -> {};
    }

    /** Begins each answer, and never ends it. */
    public void stall() {
        behaviour = (exchange, body) -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
        };
    }

    public void answer(int status, String reply) {
        behaviour = (exchange, body) -> reply(exchange, status, reply);
    }

    /** Sends the caller on to the real KMS. */
    public void redirect() {
        behaviour = (exchange, body) -> {
            exchange.getResponseHeaders().add("Location", target + exchange.getRequestURI());
            reply(exchange, 307, "{}");
        };
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void forward(HttpExchange exchange, String body) throws IOException {
        var request = HttpRequest.newBuilder(URI.create(target + exchange.getRequestURI()))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        exchange.getRequestHeaders().forEach((name, values) -> {
            if (name.matches("(?i)x-.*|authorization|content-type")) {
                request.header(name, values.get(0));
            }
        });
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        reply(exchange, response.statusCode(), response.body());
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            byte[] bytes = body.getBytes(UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }
}
