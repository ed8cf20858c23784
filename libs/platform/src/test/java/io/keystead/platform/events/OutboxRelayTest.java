package io.keystead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.PoolOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A real broker that creates no topics on demand. The tests run the relay's two jobs by hand. */
class OutboxRelayTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    @AutoClose
    static final LocalKafka kafka = LocalKafka.start(broker -> broker.put("auto.create.topics.enable", "false"));

    private final Vertx vertx = Vertx.vertx();
    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final String healthy = "healthy-" + UUID.randomUUID();
    private final String refusing = "refusing-" + UUID.randomUUID();

    private final Pool database = Pool.pool(
            vertx,
            new PgConnectOptions()
                    .setHost(Loopback.HOST)
                    .setPort(postgres.port())
                    .setDatabase("postgres")
                    .setUser(LocalPostgres.USER)
                    .setPassword(LocalPostgres.PASSWORD),
            new PoolOptions());

    @AutoClose
    final Producer<String, String> producer = new KafkaProducer<>(
            Map.of("bootstrap.servers", kafka.bootstrapServers(), "max.block.ms", 1000),
            new StringSerializer(),
            new StringSerializer());

    private final OutboxRelay relay =
            new OutboxRelay(database, new BatchSender(() -> Uni.createFrom().item(producer)), metrics);

    @BeforeEach
    void createOutboxAndTopic() throws IOException {
        String table = Files.readString(Path.of("src/main/resources/db/outbox/V1__outbox.sql"));
        run(() -> database.query("drop table if exists outbox; " + table).execute());
        create(healthy, Map.of());
    }

    @AfterEach
    void stop() {
        vertx.closeAndAwait();
    }

    @Test
    void onlyAMissingTopicWaitsAndItsEventsArriveInOrderOnceItExists() {
        append(refusing, "first");
        append(healthy, "a");
        append(refusing, "second");
        append(healthy, "b");

        run(relay::pass);
        append(healthy, "c");
        append(refusing, "third");
        run(relay::retryRefused);
        run(relay::pass);

        assertThat(kafka.read(healthy)).extracting(LocalKafka.Message::key).containsExactly("a", "b", "c");
        assertThat(waitingKeys()).containsExactly("first", "second", "third");
        assertThat(blockedSeconds(refusing)).isPositive();
        assertThat(blockedSeconds(healthy)).isZero();
        run(relay::pass);
        assertThat(lagSeconds()).isPositive();

        create(refusing, Map.of());
        run(relay::retryRefused);
        run(relay::pass);
        run(relay::pass);

        assertThat(kafka.read(refusing))
                .extracting(LocalKafka.Message::key)
                .containsExactly("first", "second", "third");
        assertThat(List.of(blockedSeconds(refusing), lagSeconds())).containsOnly(0.0);
    }

    @Test
    void nothingOvertakesAnEventThatIsTooLargeUntilAnOperatorDeletesIt() {
        create(refusing, Map.of("max.message.bytes", "20000"));
        append(refusing, "early", 1, 10);
        append(refusing, "large", 1, 30_000);
        append(refusing, "later", 1, 10);
        append(healthy, "a");

        run(relay::pass);
        run(relay::retryRefused);
        run(relay::pass);

        assertThat(kafka.read(refusing)).extracting(LocalKafka.Message::key).containsExactly("early");
        assertThat(waitingKeys()).containsExactly("large", "later");

        run(() -> Sql.update(database, "delete from outbox where key = 'large'"));
        run(relay::retryRefused);
        run(relay::pass);

        assertThat(kafka.read(refusing)).extracting(LocalKafka.Message::key).containsExactly("early", "later");
    }

    @Test
    void aBlockedBacklogOfMoreThanABatchHidesNoOtherTopic() {
        append(refusing, "backlog", 4500, 10);
        append(healthy, "a");

        run(relay::pass);
        run(relay::pass);

        assertThat(kafka.read(healthy)).hasSize(1);
        assertThat(waitingKeys()).hasSize(4500);
    }

    /** Returns once the producer knows the topic, so that its short {@code max.block.ms} cannot fail a test. */
    private void create(String topic, Map<String, String> settings) {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", kafka.bootstrapServers()))) {
            assertThat(admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1).configs(settings)))
                            .all())
                    .succeedsWithin(PATIENCE);
        }
        await().atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> producer.partitionsFor(topic).size() == 1);
    }

    private void append(String topic, String key) {
        append(topic, key, 1, 10);
    }

    private void append(String topic, String key, int count, int bytes) {
        run(() -> Sql.update(
                database,
                "insert into outbox (topic, key, payload) select $1, $2, $3 from generate_series(1, $4::int)",
                topic,
                key,
                "{\"data\":\"" + "x".repeat(bytes) + "\"}",
                count));
    }

    private List<String> waitingKeys() {
        return run(() -> Sql.list(database, "select key from outbox order by id", row -> row.getString(0)));
    }

    private double blockedSeconds(String topic) {
        return metrics.get("keystead.outbox.blocked.seconds")
                .tag("topic", topic)
                .gauge()
                .value();
    }

    private double lagSeconds() {
        return metrics.get("keystead.outbox.lag.seconds").gauge().value();
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return Contexts.<T>isolated(vertx.getDelegate(), work::get).await().atMost(PATIENCE);
    }
}
