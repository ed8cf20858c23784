package io.keystead.auth.support;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/** Shows for how long a support job has been due without taking effect. Such a job is retried for ever, and nobody else is told. */
@Singleton
class OverdueJobs {
    private static final String OLDEST = """
            select greatest(0, extract(epoch from now() - (
                       select min(action.created_at) from freezes join support_actions action on action.id = action_id
                       where freezes.due_at is not null)))::bigint,
                   greatest(0, extract(epoch from now() - (
                       select min(effective_at) from account_changes
                       where due_at is not null and state in ('PENDING', 'APPLYING'))))::bigint""";

    private final Pool database;
    private final AtomicLong freezes = new AtomicLong();
    private final AtomicLong changes = new AtomicLong();

    OverdueJobs(Pool database, MeterRegistry metrics) {
        this.database = database;
        register(metrics, "freeze", freezes);
        register(metrics, "account_change", changes);
    }

    @Scheduled(identity = "Measuring overdue support jobs", every = "5s", concurrentExecution = SKIP)
    Uni<Void> measure() {
        return Sql.first(database, OLDEST, row -> row)
                .invoke(found -> found.ifPresent(row -> {
                    freezes.set(row.getLong(0));
                    changes.set(row.getLong(1));
                }))
                .replaceWithVoid();
    }

    private static void register(MeterRegistry metrics, String kind, AtomicLong seconds) {
        Gauge.builder("keystead.support.overdue.seconds", seconds::get)
                .tag("kind", kind)
                .register(metrics);
    }
}
