package io.keystead.platform.background;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Starts a service's background jobs, and stops them before its connections close. */
@Singleton
public class BackgroundLoops {
    private final Vertx vertx;
    private final MeterRegistry metrics;
    private final List<BackgroundLoop> loops = new CopyOnWriteArrayList<>();

    BackgroundLoops(Vertx vertx, MeterRegistry metrics) {
        this.vertx = vertx;
        this.metrics = metrics;
    }

    /** The job returns true to run again at once, and false to wait for {@code pause}. */
    public BackgroundLoop start(String name, Duration pause, Supplier<Uni<Boolean>> job) {
        return start(name, () -> job.get().map(hasMore -> Boolean.TRUE.equals(hasMore) ? Duration.ZERO : pause));
    }

    /** The job returns how long to wait before its next run. */
    public BackgroundLoop start(String name, Supplier<Uni<Duration>> job) {
        BackgroundLoop loop = new BackgroundLoop(vertx, new FailureLog(name, metrics), job);
        loops.add(loop);
        loop.wake();
        return loop;
    }

    void stop(@Observes @Priority(1) ShutdownEvent shutdown) {
        loops.forEach(BackgroundLoop::stop);
    }
}
