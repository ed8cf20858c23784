package io.keystead.platform.events;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Moves the outbox to Kafka, oldest first. A row is deleted only after the broker has it: delivery is at least once. */
@ApplicationScoped
class OutboxRelay {
    private static final int BATCH = 2000;
    private static final int BATCH_BYTES = 4 * 1024 * 1024;
    /** The first row is taken whatever its size. */
    private static final String OLDEST = """
            select * from (
                select id, topic, key, payload, created_at, sum(octet_length(payload)) over (order by id) as bytes
                from outbox order by id limit %d) oldest
            where bytes - octet_length(payload) < %d order by id""".formatted(BATCH, BATCH_BYTES);

    private static final Duration PAUSE = Duration.ofMillis(200);

    /** A pass costs as much as a hundred events, so a busy relay lets more of them gather. */
    private static final int BUSY_ROWS = 50;

    private static final Duration BUSY_PAUSE = Duration.ofMillis(800);

    private final Pool database;
    private final BatchSender kafka;
    private final Counter delivered;
    private final AtomicLong oldestWaitingMillis = new AtomicLong();

    OutboxRelay(Pool database, BatchSender kafka, MeterRegistry metrics) {
        this.database = database;
        this.kafka = kafka;
        this.delivered = metrics.counter("keystead.outbox.delivered");
        metrics.gauge(
                "keystead.outbox.lag.seconds",
                oldestWaitingMillis,
                since -> since.get() == 0 ? 0 : (System.currentTimeMillis() - since.get()) / 1000.0);
    }

    /** Runs after the other observers, one of which connects the Kafka channel. */
    static void start(@Observes @Priority(5000) StartupEvent startup, BackgroundLoops loops, OutboxRelay relay) {
        loops.start("Delivering events to Kafka", relay::pass);
    }

    /** Looks before it begins a transaction, as most passes find nothing. */
    Uni<Duration> pass() {
        return Sql.first(database, "select id from outbox order by id limit 1", row -> row)
                .chain(oldest -> oldest.isEmpty() ? idle() : deliverBatch());
    }

    private Uni<Duration> deliverBatch() {
        // The lock lets one replica deliver at a time, which keeps each key's events in order.
        return database.withTransaction(transaction -> transaction
                .query("select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)")
                .execute()
                .chain(lock -> lock.iterator().next().getBoolean(0) ? deliverBatch(transaction) : idle()));
    }

    private Uni<Duration> deliverBatch(SqlConnection transaction) {
        return Sql.list(transaction, OLDEST, row -> row).chain(rows -> {
            if (rows.isEmpty()) {
                return idle();
            }
            oldestWaitingMillis.set(Sql.instant(rows.get(0), "created_at").toEpochMilli());

            return kafka.send(rows.stream().map(OutboxRelay::event).toList())
                    .chain(taken -> forget(transaction, rows.subList(0, taken)))
                    .replaceWith(pauseAfter(rows));
        });
    }

    private static Duration pauseAfter(List<Row> batch) {
        if (batch.size() == BATCH || batch.get(batch.size() - 1).getLong("bytes") >= BATCH_BYTES) {
            return Duration.ZERO;
        }
        return batch.size() >= BUSY_ROWS ? BUSY_PAUSE : PAUSE;
    }

    private Uni<Integer> forget(SqlConnection transaction, List<Row> rows) {
        Long[] ids = rows.stream().map(row -> row.getLong("id")).toArray(Long[]::new);
        return Sql.update(transaction, "delete from outbox where id = any($1)", (Object) ids)
                .invoke(() -> delivered.increment(ids.length));
    }

    private Uni<Duration> idle() {
        oldestWaitingMillis.set(0);
        return Uni.createFrom().item(PAUSE);
    }

    private static BatchSender.Stored event(Row row) {
        return new BatchSender.Stored(row.getString("topic"), row.getString("key"), row.getString("payload"));
    }
}
