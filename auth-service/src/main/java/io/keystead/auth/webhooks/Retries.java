package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When one delivery is tried again. */
final class Retries {
    /** A delivery fails this long after it was stored or replayed. */
    static final Duration WINDOW = Duration.ofDays(5);

    static final Duration LONGEST = Duration.ofHours(1);

    private static final List<Integer> EARLY_SECONDS =
            List.of(2, 5, 10, 15, 15, 15, 15, 30, 30, 60, 120, 300, 600, 1800);

    private Retries() {}

    /** The wait after a delivery's nth failure, counted from 1. */
    static Duration after(int failures, Attempt attempt) {
        Duration usual =
                failures > EARLY_SECONDS.size() ? LONGEST : Duration.ofSeconds(EARLY_SECONDS.get(failures - 1));
        return Collections.max(List.of(usual, attempt.waitAsked()));
    }

    /** Reads a Retry-After header, in seconds or as a date (RFC 9110, 10.2.3). Null if it asks for no wait. */
    static @Nullable Long secondsAsked(@Nullable String header, Instant now) {
        String value = requireNonNullElse(header, "0").strip();
        long seconds;
        try {
            seconds = value.matches("\\d{1,18}")
                    ? Long.parseLong(value)
                    : ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toEpochSecond()
                            - now.getEpochSecond();
        } catch (DateTimeParseException e) {
            return null;
        }
        return seconds > 0 ? Math.min(seconds, LONGEST.toSeconds()) : null;
    }
}
