package io.keystead.examples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Counts each wallet's signatures in your own Postgres. Arguments: KAFKA_SERVERS JDBC_URL CONSUMER_GROUP */
public final class SignatureCounter {
    private static final String TABLES = """
            create table if not exists handled_events (id text primary key);
            create table if not exists signature_counts (wallet_id text primary key, signatures bigint not null)""";

    /** The event's id is stored together with its effect, so a repeat changes nothing. */
    private static final String COUNT = """
            with fresh as (insert into handled_events values (?) on conflict do nothing returning id)
            insert into signature_counts select ?, 1 from fresh
            on conflict (wallet_id) do update set signatures = signature_counts.signatures + 1""";

    private SignatureCounter() {}

    public static void main(String[] args) throws Exception {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                args[0],
                "group.id",
                args[2],
                "auto.offset.reset",
                "earliest",
                "enable.auto.commit",
                false);
        var json = new ObjectMapper();
        try (var kafka = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
                var database = DriverManager.getConnection(args[1]);
                var setUp = database.createStatement();
                var count = database.prepareStatement(COUNT)) {
            setUp.execute(TABLES);
            kafka.subscribe(List.of("keystead.signatures"));
            while (true) {
                for (var record : kafka.poll(Duration.ofSeconds(1))) {
                    JsonNode event = json.readTree(record.value());
                    JsonNode wallet = event.at("/data/walletId");
                    // A relayer's signature has no wallet.
                    if (event.get("type").asText().equals("io.keystead.signature.created") && wallet.isTextual()) {
                        count.setString(1, event.get("id").asText());
                        count.setString(2, wallet.asText());
                        count.addBatch();
                    }
                }
                count.executeBatch();
                // Only now, so that a crash repeats events and never skips one.
                kafka.commitSync();
            }
        }
    }
}
