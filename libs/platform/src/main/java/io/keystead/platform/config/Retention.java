package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How long records are kept. Null is for ever. */
public record Retention(
        @Nullable Duration audit,
        @Nullable Duration transactions,
        @Nullable Duration history) {
    /** Fee allowances, approvals and reorg handling never need records older than this. */
    private static final Duration SHORTEST = Duration.ofDays(30);

    public Retention {
        require(
                Stream.of(audit, transactions, history)
                        .filter(Objects::nonNull)
                        .allMatch(kept -> kept.compareTo(SHORTEST) >= 0),
                "records must be kept for 30d or more");
    }
}
