package io.keystead.auth.oidc;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A provider's document, kept for an hour. Callers that need it while it is being fetched share that one fetch. */
final class CachedDocument<T> {
    private static final Duration MAX_AGE = Duration.ofHours(1);
    private static final Duration REFETCH_PAUSE = Duration.ofSeconds(10);

    private final Supplier<Uni<T>> source;
    private final LongSupplier nanoTime;

    private @Nullable T value;
    private @Nullable CompletableFuture<T> fetch;
    private long expiresAt;
    private long nextRefetchAt;

    CachedDocument(Supplier<Uni<T>> source, LongSupplier nanoTime) {
        this.source = source;
        this.nanoTime = nanoTime;
        this.nextRefetchAt = nanoTime.getAsLong();
    }

    Uni<T> get() {
        return get(any -> true);
    }

    /**
     * Fetches again if the cached value fails the test, but at most once in ten seconds. So the result may fail the
     * test too.
     */
    Uni<T> get(Predicate<T> willDo) {
        // A copy, so that a caller who gives up does not cancel the fetch for the others.
        return Uni.createFrom().completionStage(() -> current(willDo).copy()).plug(Contexts::resumeHere);
    }

    private synchronized CompletableFuture<T> current(Predicate<T> willDo) {
        long now = nanoTime.getAsLong();
        T kept = now - expiresAt < 0 ? value : null;
        if (kept != null && willDo.test(kept)) {
            return CompletableFuture.completedFuture(kept);
        }
        if (fetch != null && !fetch.isDone()) {
            return fetch;
        }
        if (kept != null) {
            if (now - nextRefetchAt < 0) {
                return CompletableFuture.completedFuture(kept);
            }
            nextRefetchAt = now + REFETCH_PAUSE.toNanos();
        }
        fetch = Uni.createFrom().deferred(source::get).invoke(this::keep).subscribeAsCompletionStage();
        return fetch;
    }

    private synchronized void keep(T fetched) {
        value = fetched;
        expiresAt = nanoTime.getAsLong() + MAX_AGE.toNanos();
    }
}
