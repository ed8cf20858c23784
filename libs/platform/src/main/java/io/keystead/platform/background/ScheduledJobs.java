package io.keystead.platform.background;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.FailedExecution;
import io.quarkus.scheduler.ScheduledExecution;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.scheduler.SuccessfulExecution;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs {@code @Scheduled} methods only between the end of startup and the start of shutdown, and logs their failures
 * through a {@link FailureLog}. A job sets {@code identity}, which names it in the log, and
 * {@code concurrentExecution = SKIP}. Its first run comes within a second of startup.
 */
@Singleton
class ScheduledJobs {
    private final Scheduler scheduler;
    private final MeterRegistry metrics;
    private final Map<String, FailureLog> logs = new ConcurrentHashMap<>();

    ScheduledJobs(Scheduler scheduler, MeterRegistry metrics) {
        this.scheduler = scheduler;
        this.metrics = metrics;
    }

    void start(@Observes @Priority(Integer.MAX_VALUE) StartupEvent startup) {
        scheduler.resume();
    }

    void stop(@Observes @Priority(1) ShutdownEvent shutdown) {
        scheduler.pause();
    }

    void succeeded(@Observes SuccessfulExecution run) {
        logOf(run.getExecution()).succeeded();
    }

    /** A run that shutdown interrupts is expected to fail. */
    void failed(@Observes FailedExecution run) {
        if (scheduler.isRunning()) {
            logOf(run.getExecution()).failed(run.getException());
        }
    }

    private FailureLog logOf(ScheduledExecution run) {
        return logs.computeIfAbsent(run.getTrigger().getId(), job -> new FailureLog(job, metrics));
    }
}
