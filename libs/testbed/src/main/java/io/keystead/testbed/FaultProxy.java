package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Stands before a JSON-RPC node and makes it misbehave.
 *
 * <pre>{@code
 * proxy.intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropReply() : Fault.pass());
 * }</pre>
 *
 * <p>Rules see each request of a batch. Errors and rewrites touch that request only; a drop, a delay or a literal
 * answer takes the whole batch with it. {@link #provider} adds a hosted provider's limits.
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

    private static final int NODE_TIMEOUT_MILLIS = 120_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Rule> rules = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();
    private final AtomicInteger httpRequests = new AtomicInteger();
    private final ProviderLimits provider;
    private final URL node;
    private final HttpServer server;

    private FaultProxy(URI node) throws IOException {
        this.node = node.toURL();
        provider = new ProviderLimits(new NodeRpc(node.toString()));
        // The default of 5 would have most requests under load open a new connection.
        System.setProperty("http.maxConnections", "128");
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

    public ProviderLimits provider() {
        return provider;
    }

    /** Forgets the rules, the provider's limits and the counts. */
    public void reset() {
        provider.reset();
        httpRequests.set(0);
        rules.clear();
        counts.clear();
    }

    /** How many requests for a method have arrived, whatever became of them. */
    public int count(String method) {
        return counts.getOrDefault(method, 0);
    }

    /** {@link #count} for every method so far, by name. */
    public Map<String, Integer> counts() {
        return new TreeMap<>(counts);
    }

    /** A batch counts once. */
    public int httpRequests() {
        return httpRequests.get();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    // Closing an exchange before its headers are sent closes the connection, which is what a drop is.
    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] bytes = exchange.getRequestBody().readAllBytes();
            JsonNode body = JSON.readTree(bytes);
            List<Request> requests = items(body).stream()
                    .map(item -> new Request(item.path("method").asText(), item.path("params")))
                    .toList();
            httpRequests.incrementAndGet();
            requests.forEach(request -> counts.merge(request.method(), 1, Integer::sum));
            pause(provider.oneWay());
            List<Fault> faults = provider.refusal(body)
                    .map(List::<Fault>of)
                    .orElseGet(() -> requests.stream().map(this::decide).toList());
            Fault whole = faults.stream()
                    .filter(f -> f instanceof Fault.Drop || f instanceof Fault.Delay || f instanceof Fault.Answer)
                    .findFirst()
                    .orElse(Fault.pass());
            if (whole instanceof Fault.Answer answer) {
                if (answer.retryAfter() != null) {
                    exchange.getResponseHeaders().set("Retry-After", answer.retryAfter());
                }
                respond(exchange, answer.status(), answer.body().getBytes(UTF_8));
            } else if (whole instanceof Fault.Drop drop) {
                if (drop.forwarded()) {
                    replies(bytes, body, faults);
                }
            } else {
                Fault.Delay delay = whole instanceof Fault.Delay d ? d : new Fault.Delay(Duration.ZERO, Duration.ZERO);
                pause(delay.before());
                byte[] reply = replies(bytes, body, faults);
                pause(delay.after());
                respond(exchange, 200, reply);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private Fault decide(Request request) {
        for (Rule rule : rules) {
            Fault fault = rule.decide(request);
            if (!(fault instanceof Fault.Pass)) {
                return fault;
            }
        }
        return provider.pruned(request);
    }

    private byte[] replies(byte[] bytes, JsonNode body, List<Fault> faults) throws IOException {
        if (faults.stream().noneMatch(f -> f instanceof Fault.Refuse || f instanceof Fault.Rewrite)) {
            return forward(bytes);
        }
        List<JsonNode> items = items(body);
        ArrayNode replies = JSON.createArrayNode();
        for (int i = 0; i < items.size(); i++) {
            if (faults.get(i) instanceof Fault.Refuse refuse) {
                ObjectNode reply = replies.addObject().put("jsonrpc", "2.0");
                reply.set("id", items.get(i).get("id"));
                reply.putObject("error").put("code", refuse.code()).put("message", refuse.message());
            } else {
                var reply = (ObjectNode) JSON.readTree(forward(JSON.writeValueAsBytes(items.get(i))));
                replies.add(
                        faults.get(i) instanceof Fault.Rewrite rewrite
                                ? rewrite.change().apply(reply)
                                : reply);
            }
        }
        return JSON.writeValueAsBytes(body.isArray() ? replies : replies.get(0));
    }

    /** Benchmarks run through this, and a blocking connection takes no hand-over between threads. */
    private byte[] forward(byte[] body) throws IOException {
        var connection = (HttpURLConnection) node.openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(NODE_TIMEOUT_MILLIS);
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setDoOutput(true);
        connection.getOutputStream().write(body);
        try (InputStream reply =
                connection.getResponseCode() < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return reply == null ? new byte[0] : reply.readAllBytes();
        }
    }

    private static void pause(Duration time) throws InterruptedException {
        if (!time.isZero()) {
            Thread.sleep(time.toMillis());
        }
    }

    private static List<JsonNode> items(JsonNode body) {
        return body.isArray() ? body.valueStream().toList() : List.of(body);
    }

    private void respond(HttpExchange exchange, int status, byte[] body) throws IOException, InterruptedException {
        pause(provider.oneWay());
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
