package io.keystead.indexer.networks;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.scheduler.Scheduler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Registers periodic jobs with Quarkus's scheduler. They cannot be {@code @Scheduled} methods, because the
 * configuration decides their number and intervals, and one network's slow node must not delay another's job.
 */
@Singleton
public class NetworkJobs {
    private final Scheduler scheduler;

    NetworkJobs(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The interval is cut to whole seconds, and is at least one. A run is skipped while the last is still going. */
    public void schedule(String name, IndexedNetwork network, Duration interval, Supplier<Uni<Void>> job) {
        scheduler
                .newJob(name + " on " + network.name())
                .setInterval(Math.max(1, interval.toSeconds()) + "s")
                .setConcurrentExecution(SKIP)
                .setAsyncTask(execution -> job.get())
                .schedule();
    }
}
