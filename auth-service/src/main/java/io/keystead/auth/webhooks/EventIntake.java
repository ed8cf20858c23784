package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.FailureLog;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores a delivery for each event and each webhook that takes it. Kafka's offset moves on only after that, and a
 * repeated record finds its delivery stored already. An event that names no project goes to no webhook.
 * It is made at startup, so that its count of events is there even if Kafka gives it none.
 */
@Startup
@ApplicationScoped
class EventIntake {
    private static final Logger LOG = Logger.getLogger(EventIntake.class);
    private static final Pattern TYPE = Pattern.compile("io\\.keystead\\.[a-z0-9._-]{1,100}");

    private static final String INSERT = """
            insert into webhook_deliveries (webhook_id, event_id, type, body)
            select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::bytea[])
            on conflict do nothing""";

    private final Pool pool;
    private final Dispatcher dispatcher;
    private final Duration retention;
    private final MeterRegistry metrics;
    private final FailureLog failures;
    private final Counter eventsRead;

    record Envelope(UUID id, String type, Instant time, Data data) {}

    record Data(@Nullable String projectId) {}

    private record Match(UUID webhook, Envelope event, Buffer body) {}

    EventIntake(Pool pool, Dispatcher dispatcher, Settings settings, MeterRegistry metrics) {
        this.pool = pool;
        this.dispatcher = dispatcher;
        this.retention = settings.webhooks().retention();
        this.metrics = metrics;
        this.failures = new FailureLog("Storing webhook deliveries", metrics);
        this.eventsRead = metrics.counter("keystead.webhook.events.read");
    }

    /** A database failure is retried until it passes. The webhooks are read for each batch, so a new one misses nothing. */
    @Incoming("webhooks")
    Uni<Void> receive(ConsumerRecords<byte[], byte[]> records) {
        eventsRead.increment(records.count());
        return Uni.createFrom()
                .deferred(() -> Sql.list(pool, "select * from webhooks", Webhook::read))
                .chain(webhooks -> webhooks.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : Contexts.compute(() -> match(records, webhooks)).chain(this::store))
                .plug(failures::untilItSucceeds);
    }

    /** An event from before the retention period is left out, as the log could no longer tell that it is a repeat. */
    private List<Match> match(ConsumerRecords<byte[], byte[]> records, List<Webhook> webhooks) {
        Map<String, List<Webhook>> byProject = webhooks.stream().collect(Collectors.groupingBy(Webhook::projectId));
        Instant oldest = Instant.now().minus(retention);
        List<Match> matches = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            Envelope event = read(record);
            if (event == null
                    || event.data().projectId() == null
                    || event.time().isBefore(oldest)) {
                continue;
            }
            for (Webhook webhook : byProject.getOrDefault(event.data().projectId(), List.of())) {
                if (!event.time().isBefore(webhook.createdAt())
                        && webhook.filter().takes(event.type())) {
                    matches.add(new Match(webhook.id(), event, Buffer.buffer(record.value())));
                }
            }
        }
        return matches;
    }

    private @Nullable Envelope read(ConsumerRecord<byte[], byte[]> record) {
        try {
            Envelope event = Json.read(requireNonNullElse(record.value(), new byte[0]), Envelope.class);
            if (!TYPE.matcher(event.type()).matches()) {
                throw ApiException.invalid("type", "is not one of Keystead's");
            }
            return event;
        } catch (RuntimeException unreadable) {
            LOG.warnf(
                    "Webhooks skip offset %d of %s-%d, which is not an event",
                    record.offset(), record.topic(), record.partition());
            metrics.counter("keystead.webhook.unreadable").increment();
            return null;
        }
    }

    private Uni<Void> store(List<Match> matches) {
        if (matches.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        pool,
                        INSERT,
                        matches.stream().map(Match::webhook).toArray(UUID[]::new),
                        matches.stream().map(match -> match.event().id()).toArray(UUID[]::new),
                        matches.stream().map(match -> match.event().type()).toArray(String[]::new),
                        matches.stream().map(Match::body).toArray(Buffer[]::new))
                .invoke(dispatcher::wake)
                .replaceWithVoid();
    }
}
