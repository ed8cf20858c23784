package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint that gets the project's events.
 *
 * @param events types or prefixes. {@code *} is all of them
 * @param secret only in the answer that makes it
 */
public record Webhook(
        @JsonProperty(required = true) String id,
        String url,
        List<String> events,
        boolean enabled,
        @Nullable String disabledReason,
        @Nullable Instant failingSince,
        String serverKeyId,
        Instant createdAt,
        @Nullable String secret) {

    /** Leaves out the secret, and the URL, which may hold a token. */
    @Override
    public String toString() {
        return "Webhook[id=" + id + ", events=" + events + ", enabled=" + enabled + "]";
    }
}
