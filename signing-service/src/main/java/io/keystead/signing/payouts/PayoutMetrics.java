package io.keystead.signing.payouts;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;

/** Shows payouts whose rows cannot be made into transactions. The metrics of transactions do not count those rows. */
@Singleton
class PayoutMetrics {
    private static final String OLDEST = """
            select greatest(0, extract(epoch from now() - min(failing_since)))::bigint from payout where due_at is not null""";

    private final Pool database;
    private final AtomicLong failingSeconds = new AtomicLong();

    PayoutMetrics(Pool database, MeterRegistry metrics) {
        this.database = database;
        Gauge.builder("keystead.payouts.failing.seconds", failingSeconds::get).register(metrics);
    }

    @Scheduled(identity = "Measuring payouts", every = "5s", concurrentExecution = SKIP)
    Uni<Void> measure() {
        return Sql.first(database, OLDEST, row -> row.getLong(0))
                .invoke(found -> found.ifPresent(failingSeconds::set))
                .replaceWithVoid();
    }
}
