package io.keystead.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.background.BackgroundLoops;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Moves the outbox to Kafka, oldest first. A row is deleted only after the broker has it: delivery is at least once. */
@ApplicationScoped
class OutboxRelay {
    private static final int BATCH = 1000;
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Duration DELIVERY_LIMIT = Duration.ofSeconds(30);

    private final Pool database;
    private final MutinyEmitter<String> kafka;
    private final Counter delivered;
    private final AtomicLong oldestWaitingMillis = new AtomicLong();

    OutboxRelay(
            Pool database,
            @Channel("events") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> kafka,
            MeterRegistry metrics) {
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
        loops.start("Delivering events to Kafka", PAUSE, relay::deliverBatch);
    }

    Uni<Boolean> deliverBatch() {
        // The lock lets one replica deliver at a time, which keeps each key's events in order.
        return database.withTransaction(transaction -> transaction
                .query("select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)")
                .execute()
                .chain(lock -> lock.iterator().next().getBoolean(0) ? deliverBatch(transaction) : idle()));
    }

    private Uni<Boolean> deliverBatch(SqlConnection transaction) {
        return Sql.list(
                        transaction,
                        "select id, topic, key, payload, created_at from outbox order by id limit " + BATCH,
                        row -> row)
                .chain(rows -> {
                    if (rows.isEmpty()) {
                        return idle();
                    }
                    oldestWaitingMillis.set(
                            Sql.instant(rows.get(0), "created_at").toEpochMilli());
                    Long[] ids = rows.stream().map(row -> row.getLong("id")).toArray(Long[]::new);
                    return sendAll(rows)
                            .chain(() -> transaction
                                    .preparedQuery("delete from outbox where id = any($1)")
                                    .execute(Tuple.tuple().addArrayOfLong(ids)))
                            .invoke(() -> delivered.increment(rows.size()))
                            .replaceWith(rows.size() == BATCH);
                });
    }

    private Uni<Boolean> idle() {
        oldestWaitingMillis.set(0);
        return Uni.createFrom().item(false);
    }

    /** The first goes alone, so that a broker that is down costs one timeout and not one for each row. */
    private Uni<Void> sendAll(List<Row> rows) {
        return send(rows.get(0))
                .chain(() -> Multi.createFrom()
                        .iterable(rows.subList(1, rows.size()))
                        .onItem()
                        .transformToUni(this::send)
                        .merge(BATCH)
                        .collect()
                        .last())
                .ifNoItem()
                .after(DELIVERY_LIMIT)
                .fail()
                .plug(Contexts::resumeHere);
    }

    private Uni<Void> send(Row row) {
        var destination = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(row.getString("topic"))
                .withKey(row.getString("key"))
                .withHeaders(new RecordHeaders().add("content-type", "application/cloudevents+json".getBytes(UTF_8)))
                .build();
        return kafka.sendMessage(Message.of(row.getString("payload")).addMetadata(destination));
    }
}
