package io.keystead.devstack;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** What a stack has started. They close in the opposite order, and one that fails does not keep the rest running. */
final class Resources implements AutoCloseable {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    synchronized <T extends AutoCloseable> T keep(T part) {
        started.push(part);
        return part;
    }

    static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    /** Waits for all, whether interrupted or not and even if one fails: a half-started server cannot be stopped. */
    static void awaitAll(CompletableFuture<?>... work) {
        try {
            CompletableFuture.allOf(work).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public synchronized void close() {
        boolean interrupted = Thread.interrupted();
        var failure = new IllegalStateException("A part of the stack did not stop cleanly");
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                failure.addSuppressed(e);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure.getSuppressed().length > 0) {
            throw failure;
        }
    }
}
