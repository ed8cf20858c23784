package io.keystead.trustlist.registry;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * This process's copy of one registry. The copy is used only if the query that confirmed it <em>began</em> recently
 * enough. Otherwise the caller waits for a new query, and fails if that fails.
 */
final class RegistryCache {
    /** A removal must take effect on every replica within a second. */
    private static final long MAX_AGE = Duration.ofMillis(750).toNanos();

    /** A copy in use is confirmed again from this age, so that steady traffic never waits. */
    private static final long RENEWAL_AGE = Duration.ofMillis(250).toNanos();

    private final Function<Registry, Uni<Registry>> catchUp;
    private final LongSupplier nanoTime;
    private volatile @Nullable Confirmed confirmed;
    private volatile long lastWrite;
    private @Nullable CompletableFuture<Void> reading;

    private record Confirmed(Registry registry, long asOf) {}

    RegistryCache(Function<Registry, Uni<Registry>> catchUp, LongSupplier nanoTime) {
        this.catchUp = catchUp;
        this.nanoTime = nanoTime;
        this.lastWrite = nanoTime.getAsLong();
    }

    /** With every change committed before this call. */
    Uni<Registry> latest() {
        return asOf(nanoTime.getAsLong());
    }

    /** With every change committed {@link #MAX_AGE} ago, and every change that this process made. */
    Uni<Registry> recent() {
        long now = nanoTime.getAsLong();
        Confirmed copy = confirmed;
        if (copy != null && now - copy.asOf() > RENEWAL_AGE) {
            var unused = read();
        }
        return asOf(now - Math.min(MAX_AGE, now - lastWrite));
    }

    synchronized void written() {
        lastWrite = nanoTime.getAsLong();
    }

    private Uni<Registry> asOf(long moment) {
        Confirmed copy = confirmed;
        if (copy != null && copy.asOf() - moment >= 0) {
            return Uni.createFrom().item(copy.registry());
        }
        // A query that is already running may have begun too early, in which case this waits for another.
        return Contexts.resumeHere(Uni.createFrom().completionStage(() -> read().copy()))
                .chain(() -> asOf(moment));
    }

    private CompletableFuture<Void> read() {
        CompletableFuture<Void> mine = new CompletableFuture<>();
        synchronized (this) {
            if (reading != null && !reading.isDone()) {
                return reading;
            }
            reading = mine;
        }
        long began = nanoTime.getAsLong();
        Confirmed known = confirmed;
        Uni.createFrom()
                .deferred(() -> catchUp.apply(known == null ? Registry.EMPTY : known.registry()))
                .subscribe()
                .with(
                        registry -> {
                            confirmed = new Confirmed(registry, began);
                            mine.complete(null);
                        },
                        mine::completeExceptionally);
        return mine;
    }
}
