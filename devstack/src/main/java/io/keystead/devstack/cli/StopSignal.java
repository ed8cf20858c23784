package io.keystead.devstack.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into an interrupt of the thread that made it, and holds the JVM until that thread closes it. */
final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private volatile boolean requested;

    StopSignal() {
        Thread owner = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!closed.isDone()) {
                requested = true;
                owner.interrupt();
                closed.completeOnTimeout(false, 2, TimeUnit.MINUTES).join();
            }
        }));
    }

    boolean isRequested() {
        return requested;
    }

    /** Whether the signal comes within the time. */
    boolean awaits(Duration time) {
        try {
            Thread.sleep(time.toMillis());
            return false;
        } catch (InterruptedException signalled) {
            return true;
        }
    }

    @Override
    public void close() {
        closed.complete(true);
    }
}
