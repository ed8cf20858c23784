package io.keystead.platform.events;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.stream.Collectors.groupingBy;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves the outbox to Kafka, oldest first. A row is deleted only after the broker has it, so delivery is at least once.
 * When Kafka refuses an event, its topic is blocked until a retry of that event succeeds, and the other topics go on.
 */
@ApplicationScoped
class OutboxRelay {
    private static final int BATCH = 2000;
    private static final int BATCH_BYTES = 4 * 1024 * 1024;
    private static final String UNBLOCKED = "from outbox where topic <> all($1) order by id";

    /** The first row is taken whatever its size. */
    private static final String OLDEST = """
            select * from (
                select %s, sum(octet_length(payload)) over (order by id) as total %s limit %d) oldest
            where total - size < %d order by id""".formatted(OutboxRow.COLUMNS, UNBLOCKED, BATCH, BATCH_BYTES);

    private static final Duration PAUSE = Duration.ofMillis(200);

    /** A pass costs as much as a hundred events, so a busy relay waits for more of them. */
    private static final int BUSY_ROWS = 50;

    private static final Duration BUSY_PAUSE = Duration.ofMillis(800);

    /** A search reads past every row of a blocked topic. A pause this many times as long bounds the load on Postgres. */
    private static final int PAUSE_PER_SEARCH = 10;

    private final Pool database;
    private final BatchSender kafka;
    private final BlockedTopics blocked;
    private final Counter delivered;
    private volatile @Nullable Instant oldestUnblocked;

    OutboxRelay(Pool database, BatchSender kafka, MeterRegistry metrics) {
        this.database = database;
        this.kafka = kafka;
        this.blocked = new BlockedTopics(metrics);
        this.delivered = metrics.counter("keystead.outbox.delivered");
        Gauge.builder("keystead.outbox.lag.seconds", this::lagSeconds).register(metrics);
    }

    /** Runs after the other observers, one of which connects the Kafka channel. */
    static void start(@Observes @Priority(5000) StartupEvent startup, BackgroundLoops loops, OutboxRelay relay) {
        loops.start("Delivering events to Kafka", relay::pass);
    }

    /** Delivers one batch, and returns how long to pause. Most passes find nothing, and begin no transaction. */
    Uni<Duration> pass() {
        String[] skipped = blocked.names();
        long started = System.nanoTime();
        return Sql.first(database, "select id " + UNBLOCKED + " limit 1", row -> row, (Object) skipped)
                .chain(oldest -> {
                    long backoff = skipped.length == 0 ? 0 : (System.nanoTime() - started) * PAUSE_PER_SEARCH;
                    return (oldest.isEmpty() ? idle() : lockAndDeliver(skipped))
                            .map(pause ->
                                    pause.isZero() ? pause : Duration.ofNanos(Math.max(pause.toNanos(), backoff)));
                });
    }

    /**
     * Runs apart from {@link #pass}, since a refusal can take seconds. It needs no lock: the event is the oldest of its
     * topic, so at worst another replica sends it too.
     */
    @Scheduled(identity = "Retrying refused events", every = "1s", concurrentExecution = SKIP)
    Uni<Void> retryRefused() {
        return all(blocked.refusedEvents().stream().map(this::retry));
    }

    /** The row is gone if another replica has delivered it, or an operator has deleted it. */
    private Uni<Void> retry(OutboxRow refused) {
        String query = "select " + OutboxRow.COLUMNS + " from outbox where id = $1";
        return Sql.list(database, query, OutboxRow::of, refused.id())
                .chain(rows -> rows.isEmpty()
                        ? Uni.createFrom().voidItem().invoke(() -> blocked.unblock(refused.topic()))
                        : deliverTopic(database, rows));
    }

    /** The lock lets one replica deliver at a time, which keeps each key's events in order. */
    private Uni<Duration> lockAndDeliver(String[] skipped) {
        return database.withTransaction(transaction -> transaction
                .query("select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)")
                .execute()
                .chain(lock -> lock.iterator().next().getBoolean(0) ? deliverBatch(transaction, skipped) : idle()));
    }

    private Uni<Duration> deliverBatch(SqlClient transaction, String[] skipped) {
        return Sql.list(transaction, OLDEST, OutboxRow::of, (Object) skipped).chain(rows -> {
            if (rows.isEmpty()) {
                return idle();
            }
            oldestUnblocked = rows.get(0).createdAt();
            return all(rows.stream().collect(groupingBy(OutboxRow::topic)).values().stream()
                            .map(topic -> deliverTopic(transaction, topic)))
                    .replaceWith(pauseAfter(rows));
        });
    }

    private Uni<Void> deliverTopic(SqlClient client, List<OutboxRow> events) {
        return kafka.send(events)
                .call(result -> delete(client, result.accepted()))
                .invoke(result -> {
                    BatchSender.Refusal refusal = result.refusal();
                    if (refusal == null) {
                        blocked.unblock(events.get(0).topic());
                    } else {
                        blocked.block(refusal);
                    }
                })
                .replaceWithVoid();
    }

    private Uni<?> delete(SqlClient client, List<OutboxRow> rows) {
        Long[] ids = rows.stream().map(OutboxRow::id).toArray(Long[]::new);
        return Sql.update(client, "delete from outbox where id = any($1)", (Object) ids)
                .invoke(() -> delivered.increment(ids.length));
    }

    private static Duration pauseAfter(List<OutboxRow> batch) {
        if (batch.size() == BATCH || batch.stream().mapToLong(OutboxRow::size).sum() >= BATCH_BYTES) {
            return Duration.ZERO;
        }
        return batch.size() >= BUSY_ROWS ? BUSY_PAUSE : PAUSE;
    }

    private Uni<Duration> idle() {
        oldestUnblocked = null;
        return Uni.createFrom().item(PAUSE);
    }

    private double lagSeconds() {
        Instant oldest = oldestUnblocked;
        return Math.max(oldest == null ? 0 : BlockedTopics.secondsSince(oldest), blocked.longestWaitSeconds());
    }

    /** Runs the work concurrently, and waits for all of it even if some fails. */
    private static Uni<Void> all(Stream<Uni<Void>> work) {
        List<Uni<Void>> each = work.toList();
        return each.isEmpty()
                ? Uni.createFrom().voidItem()
                : Uni.join().all(each).andCollectFailures().replaceWithVoid();
    }
}
