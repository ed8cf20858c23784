package io.keystead.bench.load;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.devstack.LocalStack;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the services have published, by topic and with repeats. */
public record Events(Map<String, List<JsonNode>> byTopic) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OUTBOXES = """
            select 1 from auth.outbox union all select 1 from signing.outbox
            union all select 1 from trustlist.outbox union all select 1 from indexer.outbox limit 1""";

    /** Waits until no event is left in an outbox. */
    static Events read(LocalStack stack) {
        try (Database database = new Database(stack.postgres())) {
            Work.until(
                    "the outboxes to empty",
                    Duration.ofMinutes(2),
                    () -> database.value("select count(*) from (" + OUTBOXES + ") waiting")
                            .equals("0"));
        }
        return new Events(stack.kafka().topics().stream()
                .collect(Collectors.toMap(
                        topic -> topic,
                        topic -> stack.kafka().read(topic).stream()
                                .map(message -> parse(message.value()))
                                .toList())));
    }

    Stream<JsonNode> all() {
        return byTopic.values().stream().flatMap(List::stream);
    }

    Stream<JsonNode> data(String type) {
        return all().filter(event -> event.path("type").asText().equals("io.keystead." + type))
                .map(event -> event.path("data"));
    }

    /** The values that one field has in the events of a type. */
    Set<String> values(String type, String field) {
        return data(type).map(data -> data.path(field).asText()).collect(Collectors.toSet());
    }

    /** A service puts a record there when it cannot read it, as one release might with another's. */
    Check noDeadLetters() {
        return Check.of(
                "topics hold no record that a service could not read",
                byTopic.keySet(),
                topic -> !topic.endsWith(".dead-letter")
                        || byTopic.getOrDefault(topic, List.of()).isEmpty());
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
