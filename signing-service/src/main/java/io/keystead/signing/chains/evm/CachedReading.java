package io.keystead.signing.chains.evm;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One answer of a node that every request shares for a while. A failure is not kept. */
final class CachedReading<T> {
    private final Supplier<Uni<T>> source;
    private final Function<T, Duration> lifetime;
    private @Nullable Uni<T> shared;
    private Instant expiry = Instant.MIN;

    CachedReading(Supplier<Uni<T>> source, Function<T, Duration> lifetime) {
        this.source = source;
        this.lifetime = lifetime;
    }

    Uni<T> get() {
        return Contexts.resumeHere(Uni.createFrom().deferred(this::current));
    }

    private synchronized Uni<T> current() {
        if (shared == null || expiry.isBefore(Instant.now())) {
            expiry = Instant.MAX;
            shared = Uni.createFrom()
                    .deferred(source::get)
                    .invoke(answer -> keepUntil(Instant.now().plus(lifetime.apply(answer))))
                    .onFailure()
                    .invoke(() -> keepUntil(Instant.MIN))
                    .memoize()
                    .indefinitely();
        }
        return shared;
    }

    private synchronized void keepUntil(Instant time) {
        expiry = time;
    }
}
