package io.keystead.bench.deposits;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** An endpoint that checks each signature with the Standard Webhooks library, and keeps a ledger from events alone. */
public final class WebhookConsumer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String DEPOSIT = "io.keystead.deposit.";

    final Ledger ledger = new Ledger();

    private final Set<String> problems = ConcurrentHashMap.newKeySet();
    private final AtomicInteger refusedWhileDown = new AtomicInteger();
    private final Consumer<JsonNode> listener;
    private final Webhook verifier;
    private final HttpServer server;
    private volatile boolean down;

    WebhookConsumer(int port, String secret) {
        this(port, secret, event -> {});
    }

    /** The listener gets each event whose signature is valid, whatever its type. */
    public WebhookConsumer(int port, String secret, Consumer<JsonNode> listener) {
        this.listener = listener;
        try {
            verifier = new Webhook(secret);
            server = HttpServer.create(Loopback.address(port), 128);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (EmptyWebhookSecretException e) {
            throw new IllegalArgumentException(e);
        }
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(receive(exchange), -1);
            }
        });
        server.start();
    }

    /** While it is down it answers 503, as a gateway before a stopped backend would. */
    void setDown(boolean down) {
        this.down = down;
    }

    int refusedWhileDown() {
        return refusedWhileDown.get();
    }

    /** What the ledger has credited. */
    public Map<Holding, BigInteger> balances() {
        return ledger.snapshot().balances();
    }

    public List<String> problems() {
        return List.copyOf(problems);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private int receive(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        if (down) {
            refusedWhileDown.incrementAndGet();
            return 503;
        }
        try {
            verifier.verify(body, exchange.getRequestHeaders());
            JsonNode event = JSON.readTree(body);
            String type = event.required("type").asText();
            if (type.startsWith(DEPOSIT)) {
                book(type, Change.ofEvent(event.required("data")));
            }
            listener.accept(event);
            return 204;
        } catch (WebhookVerificationException | IllegalArgumentException e) {
            problems.add("A webhook was refused: " + e.getMessage());
            return 400;
        }
    }

    private void book(String type, Change change) {
        if (!type.equals(DEPOSIT + change.status().name().toLowerCase(Locale.ROOT))) {
            problems.add("An event of the type " + type + " had the status " + change.status());
        }
        ledger.apply(change);
    }
}
