package io.keystead.platform.background;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Repeats one job, which answers how long to pause. Runs never overlap, each has a context of its own, and a failure
 * only delays the next.
 */
public final class BackgroundLoop {
    private static final Logger LOG = Logger.getLogger(BackgroundLoop.class);
    private static final long FIRST_BACKOFF_MILLIS = 250;
    private static final long MAX_BACKOFF_MILLIS = 5_000;

    private final Vertx vertx;
    private final String name;
    private final Supplier<Uni<Duration>> job;

    private boolean running;
    private boolean woken;
    private boolean stopped;
    private long timer = -1;
    private int failures;

    BackgroundLoop(Vertx vertx, String name, Supplier<Uni<Duration>> job) {
        this.vertx = vertx;
        this.name = name;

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
        if (failures > 0) {
            LOG.infof("%s works again", name);
        }
        failures = 0;
        running = false;
        if (woken || pause.isZero()) {
            wake();
        } else {
            sleep(pause.toMillis());
        }
    }

    private synchronized void failed(Throwable failure) {
        running = false;
        // The 1st, 2nd, 4th, 8th... failure in a row is logged, so that an outage does not flood the log.
        if (Integer.bitCount(++failures) == 1 && !stopped) {
            LOG.warnf(
                    failures == 1 ? failure : null,
                    "%s failed (%d in a row) and will be tried again: %s",
                    name,
                    failures,
                    failure);
        }
        sleep(Math.min(MAX_BACKOFF_MILLIS, FIRST_BACKOFF_MILLIS << Math.min(failures - 1, 10)));
    }

    private void sleep(long millis) {
        if (!stopped) {
            timer = vertx.setTimer(Math.max(1, millis), id -> wake());
        }
    }
}
