package io.keystead.auth.access;

import io.keystead.platform.errors.ApiException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long a credential or a token lasts. */
public final class Lifetimes {
    private Lifetimes() {}

    /** What the caller asked for in {@code field}, cut to the maximum. */
    public static Duration of(String field, @Nullable Long seconds, Duration usual, Duration maximum) {
        if (seconds != null && seconds < 1) {
            throw ApiException.invalid(field, "must be at least 1 second");
        }
        Duration wanted = seconds == null ? usual : Duration.ofSeconds(seconds);
        return wanted.compareTo(maximum) > 0 ? maximum : wanted;
    }
}
