package io.keystead.client.credentials;

import java.util.concurrent.atomic.AtomicLong;

/** Nonces that follow the clock in milliseconds, so that a key kept across restarts needs no stored counter. */
final class ClockNonces {
    private final AtomicLong last = new AtomicLong();

    long next() {
        return last.accumulateAndGet(System.currentTimeMillis(), (previous, now) -> Math.max(now, previous + 1));
    }
}
