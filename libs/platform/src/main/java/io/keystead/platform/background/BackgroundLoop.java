package io.keystead.platform.background;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Repeats a job that must be woken on demand, or run more than once a second. Other jobs are {@code @Scheduled}. The job
 * returns how long to pause. Runs never overlap, each has its own Vert.x context, and a failure only delays the next.
 */
public final class BackgroundLoop {
    private static final long FIRST_BACKOFF_MILLIS = 250;
    private static final long MAX_BACKOFF_MILLIS = 5_000;

    private final Vertx vertx;
    private final FailureLog log;
    private final Supplier<Uni<Duration>> job;

    private boolean running;
    private boolean woken;
    private boolean stopped;
    private long timer = -1;

    BackgroundLoop(Vertx vertx, FailureLog log, Supplier<Uni<Duration>> job) {
        this.vertx = vertx;
        this.log = log;
        this.job = job;
    }

    /** Runs the job now, or once more as soon as the current run ends. */
    public synchronized void wake() {
        if (stopped) {
            return;
        }
        if (running) {
            woken = true;
            return;
        }
        running = true;
        woken = false;
        vertx.cancelTimer(timer);
        Contexts.<Duration>isolated(vertx, job::get).subscribe().with(this::succeeded, this::failed);
    }

    synchronized void stop() {
        stopped = true;
        vertx.cancelTimer(timer);
    }

    private synchronized void succeeded(Duration pause) {
        log.succeeded();
        running = false;
        if (woken || pause.isZero()) {
            wake();
        } else {
            sleep(pause.toMillis());
        }
    }

    private synchronized void failed(Throwable failure) {
        running = false;
        if (!stopped) {
            int failures = log.failed(failure);
            sleep(Math.min(MAX_BACKOFF_MILLIS, FIRST_BACKOFF_MILLIS << Math.min(failures - 1, 10)));
        }
    }

    private void sleep(long millis) {
        if (!stopped) {
            timer = vertx.setTimer(Math.max(1, millis), id -> wake());
        }
    }
}
