package io.keystead.bench.load;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.deposits.Holding;
import io.keystead.bench.deposits.WebhookConsumer;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.Webhook;
import io.keystead.testbed.Loopback;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A webhook that takes every event of the project {@code dev}, and the endpoint behind it. */
final class Webhooks implements AutoCloseable {
    private final Instant since;
    private final WebhookConsumer endpoint;
    private final Map<String, JsonNode> received = new ConcurrentHashMap<>();
    private final AtomicLong deliveries = new AtomicLong();

    Webhooks(ServerClient server) {
        int port = Loopback.freePort();
        Webhook webhook = server.webhooks().create(Loopback.httpUrl(port));
        // The reply's time is cut to a millisecond.
        since = webhook.createdAt().plusMillis(1);
        endpoint = new WebhookConsumer(port, requireNonNull(webhook.secret()), event -> {
            deliveries.incrementAndGet();
            received.put(event.path("id").asText(), event);
        });
    }

    /** The project's events from that time on, each once. */
    static Collection<JsonNode> due(Events events, Instant since) {
        return events.all()
                .filter(event -> event.at("/data/projectId").asText().equals("dev"))
                .filter(event -> !Instant.parse(event.path("time").asText()).isBefore(since))
                .collect(Collectors.toMap(event -> event.path("id").asText(), event -> event, (first, again) -> first))
                .values();
    }

    static boolean arrivedWhole(JsonNode event, Map<String, JsonNode> received) {
        JsonNode arrived = received.get(event.path("id").asText());
        return arrived != null
                && Stream.of("type", "time", "data")
                        .allMatch(field -> arrived.path(field).equals(event.path(field)));
    }

    Map<Holding, BigInteger> ledger() {
        return endpoint.balances();
    }

    List<Check> reconcile(Events events) {
        Check delivered = Check.eventually(
                "events reached the webhook as Kafka has them",
                due(events, since),
                event -> arrivedWhole(event, received));
        List<String> problems = endpoint.problems();
        return List.of(
                delivered,
                new Check(
                        "deliveries had a valid signature",
                        deliveries.get(),
                        deliveries.get() + problems.size(),
                        problems));
    }

    @Override
    public void close() {
        endpoint.close();
    }
}
