package io.keystead.client.server;

import io.keystead.client.errors.OmsRequestException;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Asks again until an answer is the one that is waited for. */
final class Polling {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private Polling() {}

    /** Answers the last result, which has not passed the test if the time ran out. */
    static <T> T until(Supplier<T> ask, Predicate<T> done, Duration timeout) {
        long started = System.nanoTime();
        T result = ask.get();
        while (!done.test(result)
                && Duration.ofNanos(System.nanoTime() - started).compareTo(timeout) < 0) {
            try {
                Thread.sleep(PAUSE.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new OmsRequestException("The wait was interrupted", false, e);
            }
            result = ask.get();
        }
        return result;
    }
}
