package io.keystead.client.transactions;

import java.time.Duration;

/** The first {@code fastPollCount} polls are {@code fastInterval} apart, and later ones {@code interval}. */
public record StatusPolling(Duration timeout, Duration interval, Duration fastInterval, int fastPollCount) {
    public static final StatusPolling DEFAULT =
            new StatusPolling(Duration.ofSeconds(60), Duration.ofSeconds(2), Duration.ofMillis(400), 5);

    public static StatusPolling every(Duration interval, Duration timeout) {
        return new StatusPolling(timeout, interval, interval, 0);
    }

    public Duration pauseAfter(int polls) {
        return polls < fastPollCount ? fastInterval : interval;
    }
}
