package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Stands before a JSON-RPC node and makes it misbehave.
 *
 * <pre>{@code
 * proxy.intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropReply() : Fault.pass());
 * }</pre>
 *
 * <p>Rules see each request of a batch. Errors and rewrites touch that request only; a drop, a delay or a literal
 * answer takes the whole batch with it.
 */
public final class FaultProxy implements AutoCloseable {
    public record Request(String method, JsonNode params) {
        public boolean is(String name) {
            return method.equals(name);
        }
    }

    /** Called from several threads at once. */
    @FunctionalInterface
    public interface Rule {
        Fault decide(Request request);
    }

    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Rule> rules = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();
    private final URI node;
    private final HttpServer server;

    private FaultProxy(URI node) throws IOException {
        this.node = node;
        // Without it, Nagle's algorithm adds 40 ms to every reply.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(Loopback.address(0), 512);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public static FaultProxy before(String nodeUrl) {
        try {
            return new FaultProxy(URI.create(nodeUrl));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    /** Adds a rule. The oldest rule that does not pass a request decides it. */
    public void intercept(Rule rule) {
        rules.add(rule);
    }

    /** Forgets the rules and the counts. */
    public void reset() {
        rules.clear();
        counts.clear();
    }

    /** How many requests for a method have arrived, whatever became of them. */
    public int count(String method) {
        return counts.getOrDefault(method, 0);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    // Closing an exchange before its headers are sent closes the connection, which is what a drop is.
    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body = JSON.readTree(exchange.getRequestBody());
            List<Fault> faults = items(body).stream().map(this::decide).toList();
            Fault whole = faults.stream()
                    .filter(f -> f instanceof Fault.Drop || f instanceof Fault.Delay || f instanceof Fault.Answer)
                    .findFirst()
                    .orElse(Fault.pass());
            if (whole instanceof Fault.Answer answer) {
                respond(exchange, answer.status(), answer.body().getBytes(UTF_8));
            } else if (whole instanceof Fault.Drop drop) {
                if (drop.forwarded()) {
                    replies(body, faults);
                }
            } else {
                Fault.Delay delay = whole instanceof Fault.Delay d ? d : new Fault.Delay(Duration.ZERO, Duration.ZERO);
                Thread.sleep(delay.before().toMillis());
                byte[] reply = replies(body, faults);
                Thread.sleep(delay.after().toMillis());
                respond(exchange, 200, reply);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private Fault decide(JsonNode item) {
        var request = new Request(item.path("method").asText(), item.path("params"));
        counts.merge(request.method(), 1, Integer::sum);
        for (Rule rule : rules) {
            Fault fault = rule.decide(request);
            if (!(fault instanceof Fault.Pass)) {
                return fault;
            }
        }
        return Fault.pass();
    }

    private byte[] replies(JsonNode body, List<Fault> faults) throws IOException, InterruptedException {
        if (faults.stream().noneMatch(f -> f instanceof Fault.Refuse || f instanceof Fault.Rewrite)) {
            return forward(body);
        }
        List<JsonNode> items = items(body);
        ArrayNode replies = JSON.createArrayNode();
        for (int i = 0; i < items.size(); i++) {
            if (faults.get(i) instanceof Fault.Refuse refuse) {
                ObjectNode reply = replies.addObject().put("jsonrpc", "2.0");
                reply.set("id", items.get(i).get("id"));
                reply.putObject("error").put("code", refuse.code()).put("message", refuse.message());
            } else {
                var reply = (ObjectNode) JSON.readTree(forward(items.get(i)));
                replies.add(
                        faults.get(i) instanceof Fault.Rewrite rewrite
                                ? rewrite.change().apply(reply)
                                : reply);
            }
        }
        return JSON.writeValueAsBytes(body.isArray() ? replies : replies.get(0));
    }

    private byte[] forward(JsonNode body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(node)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofByteArray()).body();
    }

    private static List<JsonNode> items(JsonNode body) {
        return body.isArray() ? body.valueStream().toList() : List.of(body);
    }

    private static void respond(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
