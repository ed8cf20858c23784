package io.keystead.platform.framework;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class VertxContextsTest {
    private final Vertx vertx = Vertx.vertx();
    private final Context loop = VertxContexts.newEventLoopContext(vertx);

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aNewEventLoopContextIsNeverTheCallersAndIsNotIsolated() {
        assertThat(on(loop, () -> VertxContexts.newEventLoopContext(vertx))).isNotSameAs(loop);
        assertThat(on(loop, Context::isOnEventLoopThread)).isTrue();
        assertThat(on(loop, () -> Optional.ofNullable(VertxContexts.currentIsolatedContext())))
                .isEmpty();
    }

    @Test
    void isolatedContextsShareTheirThreadButNoLocalData() {
        Context first = VertxContexts.newIsolatedContext(loop);
        first.putLocal("user", "ada");
        Context second = VertxContexts.newIsolatedContext(first);

        assertThat(second.<String>getLocal("user")).isNull();
        assertThat(on(second, Thread::currentThread)).isSameAs(on(loop, Thread::currentThread));
        assertThat(on(first, VertxContexts::currentIsolatedContext)).isSameAs(first);
    }

    /** Quarkus makes this check before it opens a Hibernate Reactive session. */
    @Test
    void anIsolatedContextIsMarkedAsSafe() {
        assertThat(on(VertxContexts.newIsolatedContext(loop), () -> {
                    VertxContextSafetyToggle.validateContextIfExists("not isolated", "marked as unsafe");
                    return VertxContextSafetyToggle.isExplicitlyMarkedAsSafe(Vertx.currentContext());
                }))
                .isTrue();
    }

    private static <T> T on(Context context, Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> context.runOnContext(ignored -> task.run()))
                .join();
    }
}
