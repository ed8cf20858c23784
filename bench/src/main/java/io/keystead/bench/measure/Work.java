package io.keystead.bench.measure;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Threads and waits. */
public final class Work {
    private Work() {}

    /** Runs each on a thread of its own. */
    public static <T> List<T> inParallel(int count, IntFunction<T> task) {
        List<CompletableFuture<T>> started = IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> task.apply(i), job -> new Thread(job).start()))
                .toList();
        return started.stream().map(CompletableFuture::join).toList();
    }

    public static void until(String what, Duration limit, BooleanSupplier done) {
        long started = System.nanoTime();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - started > limit.toNanos()) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            pause(25);
        }
    }

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }
}
