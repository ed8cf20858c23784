package io.keystead.signing.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Stands in for trustlist-service, so that a test can choose a verdict or an outage. */
public final class FakeTrustlists implements AutoCloseable {
    private final HttpServer server;
    private final Set<String> unsafe = ConcurrentHashMap.newKeySet();
    private final Set<String> forbidden = ConcurrentHashMap.newKeySet();
    private final Map<String, Map<String, String>> costs = new ConcurrentHashMap<>();
    private final Queue<Runnable> meanwhile = new ConcurrentLinkedQueue<>();
    private volatile boolean down;

    FakeTrustlists() {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(Loopback.address(0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/internal/verdicts", this::judge);
        server.start();
    }

    String url() {
        return Loopback.httpUrl(server.getAddress().getPort());
    }

    /** Every question that mentions the address is answered as unsafe. */
    public void distrust(String address) {
        unsafe.add(address.substring(2).toLowerCase(Locale.ROOT));
    }

    /** As {@link #distrust}, and the verdict says that it costs this much. */
    public void price(String address, String token, long amount) {
        costs.put(address.substring(2).toLowerCase(Locale.ROOT), Map.of("token", token, "amount", "" + amount));
        distrust(address);
    }

    public void forbid(String address) {
        distrust(address);
        forbidden.add(address.substring(2).toLowerCase(Locale.ROOT));
    }

    public void down(boolean isDown) {
        down = isDown;
    }

    public void beforeNextAnswer(Runnable action) {
        meanwhile.add(action);
    }

    private void judge(HttpExchange exchange) throws IOException {
        String question = new String(exchange.getRequestBody().readAllBytes(), UTF_8).toLowerCase(Locale.ROOT);
        Optional.ofNullable(meanwhile.poll()).ifPresent(Runnable::run);
        if (!down) {
            boolean safe = unsafe.stream().noneMatch(question::contains);
            var answer = new HashMap<String, Object>(Map.of(
                    "authorised",
                    safe,
                    "forbidden",
                    forbidden.stream().anyMatch(question::contains),
                    "explanation",
                    safe ? "It is on a list." : "It is on no list.",
                    "summary",
                    "Send something"));
            List<Map<String, String>> cost = costs.keySet().stream()
                    .filter(question::contains)
                    .map(costs::get)
                    .toList();
            if (!cost.isEmpty()) {
                answer.put("cost", cost);
            }
            byte[] verdict = Json.bytes(answer);
            exchange.sendResponseHeaders(200, verdict.length);
            exchange.getResponseBody().write(verdict);
        }
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
