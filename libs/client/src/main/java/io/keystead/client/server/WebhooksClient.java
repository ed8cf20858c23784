package io.keystead.client.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The project's webhooks and their deliveries. To verify a delivery, use a Standard Webhooks library. */
public final class WebhooksClient {
    private final ServerApi api;

    WebhooksClient(ServerApi api) {
        this.api = api;
    }

    /**
     * What a replay of failed deliveries did.
     *
     * @param more whether some are left for another call
     */
    public record Replayed(int replayed, boolean more) {}

    /** With no events named, it gets all. */
    public Webhook create(String url, String... events) {
        return api.post(Route.of("webhooks"), Map.of("url", url, "events", orAll(events)), Webhook.class);
    }

    public Webhook get(String id) {
        return api.get(Route.of("webhooks", id), Webhook.class);
    }

    public List<Webhook> list() {
        return api.list(Route.of("webhooks"), Webhook.class).data();
    }

    public Webhook setUrl(String id, String url) {
        return update(id, "url", url);
    }

    public Webhook setEvents(String id, String... events) {
        return update(id, "events", orAll(events));
    }

    public Webhook setEnabled(String id, boolean enabled) {
        return update(id, "enabled", enabled);
    }

    public void delete(String id) {
        api.send("DELETE", Route.of("webhooks", id), Map.of(), JsonNode.class);
    }

    /** Answers the new secret. The old one signs too until the overlap ends. */
    public Webhook rotateSecret(String id, Duration overlap) {
        return api.post(
                Route.of("webhooks", id, "rotate"), Map.of("overlap_seconds", overlap.toSeconds()), Webhook.class);
    }

    public Delivery sendTest(String id) {
        return api.post(Route.of("webhooks", id, "test"), Map.of(), Delivery.class);
    }

    public Listing<Delivery> deliveries(String id) {
        return api.list(Route.of("webhooks", id, "deliveries"), Delivery.class);
    }

    public Listing<Delivery> deliveries(String id, Delivery.State state) {
        return api.list(
                Route.of("webhooks", id, "deliveries")
                        .with("state", state.name().toLowerCase(Locale.ROOT)),
                Delivery.class);
    }

    public Delivery delivery(String id, String deliveryId) {
        return api.get(Route.of("webhooks", id, "deliveries", deliveryId), Delivery.class);
    }

    public Delivery replay(String id, String deliveryId) {
        return api.post(Route.of("webhooks", id, "deliveries", deliveryId, "replay"), Map.of(), Delivery.class);
    }

    public Replayed replayFailed(String id, Instant since) {
        return api.post(Route.of("webhooks", id, "replay"), Map.of("since", since), Replayed.class);
    }

    private Webhook update(String id, String field, Object value) {
        return api.send("PATCH", Route.of("webhooks", id), Map.of(field, value), Webhook.class);
    }

    private static List<String> orAll(String... events) {
        return events.length == 0 ? List.of("*") : List.of(events);
    }
}
