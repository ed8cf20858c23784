package io.keystead.evm.node;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A token bucket for one URL. Its rate is the operator's budget, or less after the provider has turned calls away.
 * Times are nanoseconds from any fixed origin.
 */
final class Pacer {
    static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private static final long SECOND = 1_000_000_000;
    private static final long SHORTEST_PAUSE = SECOND / 10;
    /** A learnt rate has grown by 4% after a quarter of this time, doubles after all of it, and then rises steeply. */
    private static final double DOUBLING_TIME = 20.0 * SECOND;

    private static final double FORGOTTEN_AFTER = 3 * DOUBLING_TIME;
    private static final double HEADROOM = 0.8;
    /** One refusal in light traffic is weak evidence, so the first cut starts from at least this rate. */
    private static final int LEAST_FIRST_GUESS = 20;
    /** Small batches stay whole even at a low rate. */
    private static final int SMALL_BATCH = 4;

    private final double budget;
    private final LastSecond sent = new LastSecond();
    private final LastSecond accepted = new LastSecond();
    private double learnt = Double.POSITIVE_INFINITY;
    private long learntAt;
    private long pausedUntil;
    private double tokens = Double.POSITIVE_INFINITY;
    private long filledAt;

    /** @param budget calls a second, or infinity */
    Pacer(double budget, long now) {
        this.budget = budget;
        learntAt = now;
        pausedUntil = now;
        filledAt = now;
    }

    /** Calls a second, or infinity. */
    double rate(long now) {
        if (now - learntAt > FORGOTTEN_AFTER) {
            return budget;
        }
        double age = Math.max(0, now - learntAt) / DOUBLING_TIME;
        return Math.min(budget, learnt * Math.pow(2, age * age));
    }

    boolean isPacing(long now) {
        return pausedUntil - now > 0 || Double.isFinite(rate(now));
    }

    /** The most calls that may leave at once: a fifth of a second's worth. */
    int burst(long now) {
        double rate = rate(now);
        return (int) Math.max(1, Math.max(rate / 5, Math.min(rate, SMALL_BATCH)));
    }

    /** How long it is until this many calls may have left. */
    long delay(int calls, long now) {
        long pause = Math.max(0, pausedUntil - now);
        double missing = calls - fill(now);
        return missing <= 0 ? pause : Math.max(pause, (long) Math.ceil(missing / rate(now) * SECOND));
    }

    void sent(int calls, long now) {
        tokens = fill(now) - calls;
        sent.add(calls, now);
    }

    void accepted(int calls, long now) {
        accepted.add(calls, now);
    }

    /** The provider turned away calls of a request of this size. */
    void limited(int calls, long sentAt, @Nullable Duration retryAfter, long now) {
        long pause = retryAfter == null
                ? SECOND
                : (retryAfter.compareTo(LONGEST_PAUSE) < 0 ? retryAfter : LONGEST_PAUSE).toNanos();
        pausedUntil = now + Math.max(pausedUntil - now, Math.max(SHORTEST_PAUSE, pause));
        int offered = Math.max(calls, sent.total(now));
        // Requests that were already on their way say nothing about the new rate, and neither does a lone call.
        if (sentAt - learntAt >= 0 && offered > 1) {
            double tried = Math.min(rate(now), Math.max(offered, LEAST_FIRST_GUESS));
            learnt = Math.max(1, Math.max(tried / 2, HEADROOM * Math.min(tried, accepted.total(now))));
            learntAt = now;
        }
    }

    private double fill(long now) {
        double rate = rate(now);
        tokens = Double.isFinite(rate) ? Math.min(burst(now), tokens + rate * (now - filledAt) / SECOND) : rate;
        filledAt = now;
        return tokens;
    }

    /** A count over the last second, in tenths. */
    private static final class LastSecond {
        private static final int SLOTS = 10;

        private final long[] tenths = new long[SLOTS];
        private final int[] counts = new int[SLOTS];

        void add(int count, long now) {
            long tenth = Math.floorDiv(now, SECOND / SLOTS);
            int slot = Math.floorMod(tenth, SLOTS);
            counts[slot] = count + (tenths[slot] == tenth ? counts[slot] : 0);
            tenths[slot] = tenth;
        }

        int total(long now) {
            long tenth = Math.floorDiv(now, SECOND / SLOTS);
            int total = 0;
            for (int slot = 0; slot < SLOTS; slot++) {
                total += tenth - tenths[slot] < SLOTS ? counts[slot] : 0;
            }
            return total;
        }
    }
}
