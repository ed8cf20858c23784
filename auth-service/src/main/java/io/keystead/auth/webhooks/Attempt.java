package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One try at a delivery, as its log shows it. It has the endpoint's status, or else an error that says why not.
 *
 * @param at when it began, in Unix milliseconds
 * @param retryAfterSeconds how long a refusal asked Keystead to wait
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record Attempt(
        long at,
        long durationMs,
        @Nullable Integer status,
        @Nullable String error,
        @Nullable Long retryAfterSeconds) {

    static Attempt notSent(String error) {
        return new Attempt(System.currentTimeMillis(), 0, null, error, null);
    }

    boolean succeeded() {
        return status != null && status / 100 == 2;
    }

    Duration waitAsked() {
        return Duration.ofSeconds(requireNonNullElse(retryAfterSeconds, 0L));
    }
}
