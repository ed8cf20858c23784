package io.keystead.platform.background;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Logs a job's 1st, 2nd, 4th, 8th... failure in a row, and its recovery, so that an outage does not flood the log. */
public final class FailureLog {
    private static final Logger LOG = Logger.getLogger(FailureLog.class);

    private final String job;
    private int failures;

    public FailureLog(String job) {
        this.job = job;
    }

    /** Also shows the failures in a row as a metric. Its label is {@code task}, since Prometheus sets {@code job} itself. */
    public FailureLog(String job, MeterRegistry metrics) {
        this(job);
        Gauge.builder("keystead.job.consecutive.failures", this::inARow)
                .tag("task", job)
                .register(metrics);
    }

    /** Returns how many failures there have been in a row. */
    public synchronized int failed(Throwable failure) {
        if (Integer.bitCount(++failures) == 1) {
            LOG.warnf(
                    failures == 1 ? failure : null,
                    "%s failed (%d in a row) and will be tried again: %s",
                    job,
                    failures,
                    failure);
        }
        return failures;
    }

    /** Tries the work again, after pauses of up to five seconds, until it succeeds. */
    public <T> Uni<T> untilItSucceeds(Uni<T> work) {
        return work.onFailure()
                .invoke(this::failed)
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(250), Duration.ofSeconds(5))
                .indefinitely()
                .invoke(this::succeeded);
    }

    public synchronized void succeeded() {
        if (failures > 0) {
            LOG.infof("%s works again", job);
        }
        failures = 0;
    }

    private synchronized int inARow() {
        return failures;
    }
}
