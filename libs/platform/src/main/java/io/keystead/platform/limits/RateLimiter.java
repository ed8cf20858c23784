package io.keystead.platform.limits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * A token bucket for each key, in this replica's memory. A bucket holds one minute's requests and refills evenly. A
 * refused request takes nothing from it.
 */
final class RateLimiter {
    private static final Duration PERIOD = Duration.ofMinutes(1);
    private static final int MAX_KEYS = 100_000;

    private final LongSupplier nanoTime;

    /** When each bucket will be full again. One that has been idle for a period is full, and can be forgotten. */
    private final Cache<String, AtomicLong> fullAt;

    RateLimiter(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.fullAt = Caffeine.newBuilder()
                .maximumSize(MAX_KEYS)
                .expireAfterAccess(PERIOD)
                .ticker(nanoTime::getAsLong)
                .build();
    }

    /** The time until a token is available, which is zero if one is now. It takes none. */
    Duration peek(String key, int perMinute) {
        long now = nanoTime.getAsLong();
        AtomicLong bucket = fullAt.getIfPresent(key);
        long debt = (bucket == null ? 0 : Math.max(0, bucket.get() - now)) + PERIOD.toNanos() / perMinute;
        return Duration.ofNanos(Math.max(0, debt - PERIOD.toNanos()));
    }

    /** Takes a token and returns zero, or returns the time until one is available. */
    Duration take(String key, int perMinute) {
        long now = nanoTime.getAsLong();
        long cost = PERIOD.toNanos() / perMinute;
        AtomicLong bucket = fullAt.get(key, absent -> new AtomicLong(now));
        while (true) {
            long before = bucket.get();
            long debt = Math.max(0, before - now) + cost;
            if (debt > PERIOD.toNanos()) {
                return Duration.ofNanos(debt).minus(PERIOD);
            }
            if (bucket.compareAndSet(before, now + debt)) {
                return Duration.ZERO;
            }
        }
    }
}
