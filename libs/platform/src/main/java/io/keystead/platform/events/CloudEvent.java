package io.keystead.platform.events;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.platform.tracing.Trace;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An event as it travels: CloudEvents 1.0 in structured JSON. A consumer tells a repeat by its {@code id}. */
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        @Nullable String traceparent,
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
                Trace.parent(),
                Json.MAPPER.valueToTree(event.data()));
    }
}
