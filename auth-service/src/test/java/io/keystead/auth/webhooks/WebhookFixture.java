package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.server.ServerFixture;
import io.keystead.auth.support.Answer;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;

/** A project with a server key and an endpoint. Events reach it as real ones do, through the outbox and Kafka. */
abstract class WebhookFixture extends ServerFixture {
    static final String TOPIC = "keystead.transactions";
    static final String PAID = "io.keystead.payout.row.paid";

    Receiver receiver;
    Held key;

    record Hook(String id, String secret) {
        String path() {
            return "/webhooks/" + id;
        }
    }

    @BeforeEach
    void open() {
        receiver = new Receiver();
        key = firstKey("dev", "webhooks");
    }

    @AfterEach
    void removeWebhooks() {
        sql("delete from webhooks");
        sql("delete from webhook_deliveries");
        receiver.close();
    }

    Hook hook(Receiver to, String... events) {
        JsonNode made = post(key, "/webhooks", Map.of("url", to.url(), "events", List.of(events)))
                .ok();
        return new Hook(made.get("id").asText(), made.get("secret").asText());
    }

    Answer patch(Hook hook, Map<String, ?> body) {
        return Answer.to(request(key, "PATCH", hook.path(), Json.text(body)));
    }

    String sendTest(Hook hook) {
        return post(key, hook.path() + "/test", Map.of()).ok().get("id").asText();
    }

    static String event(String id, String type, Instant time, Map<String, ?> data) {
        return Json.text(new CloudEvent(
                "1.0",
                id,
                "/keystead/test",
                type,
                "key",
                time,
                "application/json",
                null,
                Json.MAPPER.valueToTree(data)));
    }

    /** All have one key, so a topic keeps their order. */
    void publish(String topic, String... records) {
        sql("insert into outbox (topic, key, payload) select ?, 'key', unnest(?::text[])", topic, records);
    }

    /** Publishes events of the project dev, and gives their ids. */
    List<String> publish(int count, String type) {
        List<String> ids = Stream.generate(WebhookFixture::newId).limit(count).toList();
        publish(
                TOPIC,
                ids.stream()
                        .map(id -> event(id, type, Instant.now(), Map.of("projectId", "dev")))
                        .toArray(String[]::new));
        return ids;
    }

    static String newId() {
        return UUID.randomUUID().toString();
    }

    JsonNode delivery(Hook hook, String id) {
        return read(key, hook.path() + "/deliveries/" + id).ok();
    }

    void awaitRows(Hook hook, String condition, int count) {
        eventually(() -> assertThat(count(hook, condition)).as(condition).isEqualTo(count));
    }

    int count(Hook hook, String condition) {
        return Integer.parseInt(
                sql("select count(*) from webhook_deliveries where webhook_id = ?::uuid and " + condition, hook.id())
                        .get(0));
    }

    static void eventually(Executable check) {
        await().pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(45))
                .untilAsserted(check::execute);
    }
}
