package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Time;
import org.jspecify.annotations.Nullable;

/** A real single-node Kafka broker inside this JVM. Topics are created on first use. */
public final class LocalKafka implements AutoCloseable {
    /** A record as UTF-8 text. A missing key or value reads as the empty string. */
    public record Message(String key, String value, Map<String, String> headers) {}

    private static final String CLUSTER_ID = "a2V5c3RlYWQtbG9jYWwtMQ";
    private static final Duration READ_LIMIT = Duration.ofSeconds(30);
    private static final String SETTINGS = """
            process.roles=broker,controller
            node.id=1
            controller.quorum.voters=1@%1$s:%3$d
            listeners=PLAINTEXT://%1$s:%2$d,CONTROLLER://%1$s:%3$d
            advertised.listeners=PLAINTEXT://%1$s:%2$d
            controller.listener.names=CONTROLLER
            listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            group.initial.rebalance.delay.ms=0
            log.cleaner.dedupe.buffer.size=8388608
            num.network.threads=1
            num.io.threads=2
            background.threads=2
            broker.heartbeat.interval.ms=500
            broker.session.timeout.ms=4000
            initial.broker.registration.timeout.ms=600000
            """;

    private final Path folder;
    private final int port;
    private final boolean temporary;
    private final Consumer<Properties> adjust;
    private @Nullable KafkaRaftServer server;

    private LocalKafka(Path folder, int port, boolean temporary, Consumer<Properties> adjust) {
        this.adjust = adjust;
        this.folder = folder;
        this.port = port;
        this.temporary = temporary;
        QuietLogs.errorsOnly("kafka", "org.apache.kafka", "state.change.logger");
        resume();
    }

    /** An empty broker whose records are deleted on close. */
    public static LocalKafka start() {
        return new LocalKafka(Folders.temporary("kafka"), Loopback.freePort(), true, settings -> {});
    }

    /** The same, with changes to the broker's settings, such as a second listener. */
    public static LocalKafka start(Consumer<Properties> adjust) {
        return new LocalKafka(Folders.temporary("kafka"), Loopback.freePort(), true, adjust);
    }

    /** A broker whose records are kept in {@code folder}. */
    public static LocalKafka start(Path folder, int port) {
        return new LocalKafka(folder, port, false, settings -> {});
    }

    public String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    public List<String> topics() {
        Map<String, Object> settings = Map.of("bootstrap.servers", bootstrapServers());
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            return consumer.listTopics(READ_LIMIT).keySet().stream()
                    .filter(topic -> !topic.startsWith("__"))
                    .sorted()
                    .toList();
        }
    }

    /** Every record written so far; none if the topic does not exist. */
    public List<Message> read(String topic) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", bootstrapServers(), "allow.auto.create.topics", false, "fetch.max.wait.ms", 10);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic, READ_LIMIT).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                return List.of();
            }
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, READ_LIMIT);
            var messages = new ArrayList<Message>();
            long started = System.nanoTime();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (System.nanoTime() - started > READ_LIMIT.toNanos()) {
                    throw new IllegalStateException("Could not read " + topic + " to its end");
                }
                consumer.poll(Duration.ofMillis(100)).forEach(record -> messages.add(message(record)));
            }
            return messages;
        }
    }

    /** Returns once the broker has the record. */
    public void publish(String topic, String key, byte[] value) {
        Map<String, Object> settings = Map.of("bootstrap.servers", bootstrapServers());
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(new ProducerRecord<>(topic, key, value)).get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Could not publish to " + topic, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Takes the broker down, keeping its records and its port for {@link #resume}. */
    public synchronized void stop() {
        if (server != null) {
            server.shutdown();
            server.awaitShutdown();
            server = null;
        }
    }

    public synchronized void resume() {
        if (server != null) {
            return;
        }
        var settings = new Properties();
        try {
            settings.load(new StringReader(SETTINGS.formatted(Loopback.HOST, port, Loopback.freePort())));
            settings.setProperty(
                    "log.dirs", folder.resolve("records").toAbsolutePath().toString());
            adjust.accept(settings);
            format(settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var started = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        started.startup();
        server = started;
    }

    @Override
    public void close() {
        stop();
        if (temporary) {
            Folders.delete(folder);
        }
    }

    private void format(Properties settings) throws IOException {
        Path file = Files.createDirectories(folder).resolve("server.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        String[] arguments = {"format", "-t", CLUSTER_ID, "-c", file.toString(), "--ignore-formatted"};
        if (StorageTool.execute(arguments, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8)) != 0) {
            throw new IllegalStateException("Could not format Kafka's storage in " + folder);
        }
    }

    private static Message message(ConsumerRecord<String, String> record) {
        var headers = new LinkedHashMap<String, String>();
        for (Header header : record.headers()) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        return new Message(Objects.toString(record.key(), ""), Objects.toString(record.value(), ""), headers);
    }
}
