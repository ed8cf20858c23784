package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one webhook.
 *
 * @param id the event's
 * @param attempts the latest ones
 * @param event the CloudEvent
 */
public record Delivery(
        @JsonProperty(required = true) String id,
        String type,
        State state,
        Instant createdAt,
        @Nullable Instant nextAttemptAt,
        int attemptCount,
        List<Attempt> attempts,
        JsonNode event) {

    public enum State {
        PENDING,
        DELIVERED,
        FAILED,
        /** A state that is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }

    /** The status is null if the endpoint did not answer. */
    public record Attempt(
            Instant at,
            long durationMs,
            @Nullable Integer status,
            @Nullable String error) {}
}
