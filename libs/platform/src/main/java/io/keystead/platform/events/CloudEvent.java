package io.keystead.platform.events;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import java.time.Instant;
import java.util.UUID;

/** An event as it travels: CloudEvents 1.0 in structured JSON. A consumer tells a repeat by its {@code id}. */
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        JsonNode data) {
    public static final String TYPE_PREFIX = "io.keystead.";

    static CloudEvent of(Event event, String service) {
        return new CloudEvent(
                "1.0",
                UUID.randomUUID().toString(),
                "/keystead/" + service,
                TYPE_PREFIX + event.type(),
                event.key(),
                Instant.now(),
                "application/json",
                Json.MAPPER.valueToTree(event.data()));
    }
}
