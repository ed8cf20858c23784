package io.keystead.devstack.dev;

import io.keystead.devstack.errors.StackException;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for what happens in another process. */
public final class Polling {
    private Polling() {}

    /** The first value that is {@code done}. */
    public static <T> T until(String what, Duration limit, Supplier<T> probe, Predicate<T> done) {
        long started = System.nanoTime();
        while (System.nanoTime() - started < limit.toNanos()) {
            T value = probe.get();
            if (done.test(value)) {
                return value;
            }
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new StackException("Interrupted while waiting for " + what, e);
            }
        }
        throw new StackException("Gave up waiting for " + what + " after " + limit.toSeconds() + " s.");
    }
}
