package io.keystead.auth.webhooks;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Gives up on old deliveries, deletes those past their retention, and measures the backlog. */
@Singleton
class DeliveryUpkeep {
    private static final int BATCH = 5000;

    /** Returns the project of each, which is null if its webhook was deleted. */
    private static final String GIVE_UP = """
            update webhook_deliveries set state = 'failed'
            where ctid = any (array (
                select ctid from webhook_deliveries where state = 'pending' and queued_at < $1
                limit $2 for update skip locked))
            returning (select project_id from webhooks where id = webhook_id)""";

    private static final String PRUNE = """
            delete from webhook_deliveries where ctid = any (array (
                select ctid from webhook_deliveries where state <> 'pending' and queued_at < $1
                limit $2 for update skip locked))""";

    private static final String BACKLOG = """
            select count(*), coalesce(extract(epoch from now() - min(queued_at)), 0)::bigint,
                   (select count(*) from webhooks where disabled_reason in ('gone', 'restore'))
            from webhook_deliveries
            where state = 'pending' and webhook_id in (select id from webhooks where disabled_reason is null)""";

    private final Pool pool;
    private final Pruning pruning;
    private final Duration retention;
    private final MeterRegistry metrics;
    private final AtomicLong pending = new AtomicLong();
    private final AtomicLong oldestSeconds = new AtomicLong();
    private final AtomicLong disabled = new AtomicLong();

    DeliveryUpkeep(Pool pool, Pruning pruning, Settings settings, MeterRegistry metrics) {
        this.pool = pool;
        this.pruning = pruning;
        this.retention = settings.webhooks().retention();
        this.metrics = metrics;
        Gauge.builder("keystead.webhook.pending", pending::get).register(metrics);
        Gauge.builder("keystead.webhook.oldest.seconds", oldestSeconds::get).register(metrics);
        Gauge.builder("keystead.webhook.disabled", disabled::get).register(metrics);
    }

    @Scheduled(identity = "Upkeep of webhook deliveries", every = "30s", concurrentExecution = SKIP)
    Uni<Void> run() {
        return Sequence.repeatWhileTrue(this::giveUp)
                .chain(() -> pruning.prune(retention, PRUNE))
                .chain(() -> Sql.first(pool, BACKLOG, row -> row))
                .invoke(found -> found.ifPresent(row -> {
                    pending.set(row.getLong(0));
                    oldestSeconds.set(row.getLong(1));
                    disabled.set(row.getLong(2));
                }))
                .replaceWithVoid();
    }

    private Uni<Boolean> giveUp() {
        return Sql.list(
                        pool,
                        GIVE_UP,
                        row -> Optional.ofNullable(row.getString(0)),
                        Instant.now().minus(Retries.WINDOW),
                        BATCH)
                .invoke(projects -> projects.stream()
                        .flatMap(Optional::stream)
                        .forEach(project -> metrics.counter("keystead.webhook.failed", "project", project)
                                .increment()))
                .map(projects -> projects.size() == BATCH);
    }
}
