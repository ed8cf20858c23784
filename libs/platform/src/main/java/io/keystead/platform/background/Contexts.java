package io.keystead.platform.background;

import io.keystead.platform.framework.VertxContexts;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Keeps reactive work on the right thread: Hibernate Reactive refuses any context but the one that it began on. */
public final class Contexts {
    /** Load shedding bounds its queue, since work that nobody waits for is skipped. */
    private static final Executor CORES = Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), new DefaultThreadFactory("compute", true));

    private Contexts() {}

    /** Delivers the result on the Vert.x context that subscribed, wherever the work itself ends. */
    public static <T> Uni<T> resumeHere(Uni<T> work) {
        return Uni.createFrom().deferred(() -> {
            Context origin = Vertx.currentContext();
            return origin == null
                    ? work
                    : work.emitOn(task -> {
                        if (origin.equals(Vertx.currentContext()) && Context.isOnEventLoopThread()) {
                            task.run();
                        } else {
                            origin.runOnContext(ignored -> task.run());
                        }
                    });
        });
    }

    /** Runs blocking work on a worker thread, and resumes on the subscriber's context. */
    public static <T> Uni<T> offload(Supplier<T> blocking) {
        return on(Infrastructure.getDefaultWorkerPool(), blocking);
    }

    /**
     * Runs a short computation, such as a signature, in a pool with one thread for each core, and resumes on the
     * subscriber's context. This keeps it from delaying an event loop's other requests. The work must not block, and sees
     * no trace.
     */
    public static <T> Uni<T> compute(Supplier<T> work) {
        return on(CORES, work);
    }

    /** Runs every task on one and the same event loop, for a client whose state is not safe between threads. */
    public static Executor oneLoop(Vertx vertx) {
        Context context = VertxContexts.newEventLoopContext(vertx);
        return task -> context.runOnContext(ignored -> task.run());
    }

    /** Runs the work on an event loop with a context of its own, as a request has. */
    public static <T> Uni<T> isolated(Vertx vertx, Supplier<Uni<? extends T>> work) {
        return onNewContext(() -> VertxContexts.newEventLoopContext(vertx), work);
    }

    /** Like {@link #isolated}, on the event loop that subscribes, and resumes on the subscriber's context. */
    public static <T> Uni<T> aside(Supplier<Uni<? extends T>> work) {
        return resumeHere(onNewContext(Vertx::currentContext, work));
    }

    /** Mutiny's {@code runSubscriptionOn} would not notice a cancellation while the work waits for a thread. */
    private static <T> Uni<T> on(Executor threads, Supplier<T> work) {
        return resumeHere(Uni.createFrom().emitter(outcome -> {
            var wanted = new AtomicBoolean(true);
            outcome.onTermination(() -> wanted.set(false));
            threads.execute(() -> {
                if (wanted.get()) {
                    try {
                        outcome.complete(work.get());
                    } catch (Throwable failure) {
                        outcome.fail(failure);
                    }
                }
            });
        }));
    }

    private static <T> Uni<T> onNewContext(Supplier<Context> loop, Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(task -> {
            Context context = VertxContexts.newIsolatedContext(loop.get());
            context.runOnContext(ignored -> task.run());
        });
    }
}
