package io.keystead.indexer.follow;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Lets some work run at most once in an interval. */
final class Pace {
    private final long intervalNanos;
    private long last;

    Pace(Duration interval) {
        intervalNanos = interval.toNanos();
        last = System.nanoTime() - intervalNanos;
    }

    boolean isDue() {
        return System.nanoTime() - last >= intervalNanos;
    }

    /** Runs the work if it is due, and returns whether it has more to do that is due already. */
    boolean run(BooleanSupplier work) {
        if (!isDue()) {
            return false;
        }
        try {
            return work.getAsBoolean() && intervalNanos == 0;
        } finally {
            last = System.nanoTime();
        }
    }
}
