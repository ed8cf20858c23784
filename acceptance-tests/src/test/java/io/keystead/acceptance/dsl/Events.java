package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.LocalKafka;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** What a consumer of the {@code keystead.*} topics sees. */
public record Events(LocalKafka kafka) {
    private static final String TYPE_PREFIX = "io.keystead.";

    /** {@code type} is without its prefix. */
    public record Event(String id, String type, JsonNode data) {
        public String text(String field) {
            return data.path(field).asText();
        }
    }

    /** Waits until a key's events pass the check. They are in order, without the repeats that delivery may make. */
    public List<Event> await(String topic, String key, Consumer<List<Event>> check) {
        return Eventually.get(
                () -> kafka.read("keystead." + topic).stream()
                        .filter(message -> message.key().equalsIgnoreCase(key))
                        .map(Events::cloudEvent)
                        .distinct()
                        .toList(),
                check);
    }

    private static Event cloudEvent(LocalKafka.Message message) {
        JsonNode event;
        try {
            event = Request.JSON.readTree(message.value());
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + message.value(), e);
        }
        assertThat(message.headers()).containsEntry("content-type", "application/cloudevents+json");
        assertThat(event.path("specversion").asText()).isEqualTo("1.0");
        assertThat(event.path("id").asText()).isNotEmpty();
        assertThat(event.path("source").asText()).matches("/keystead/[a-z-]+");
        assertThat(event.path("subject").asText()).isEqualTo(message.key());
        assertThat(Instant.parse(event.path("time").asText())).isInThePast();
        assertThat(event.path("type").asText()).startsWith(TYPE_PREFIX);
        return new Event(
                event.get("id").asText(),
                event.get("type").asText().substring(TYPE_PREFIX.length()),
                event.path("data"));
    }
}
