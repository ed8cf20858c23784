package io.keystead.indexer.wallets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.keystead.indexer.api.IndexerResourceSetup;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.support.IndexerSql;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class WalletEventsTest {
    private static final String TOPIC = "keystead.wallets";
    private static final Instant MADE = Instant.parse("2026-01-02T03:04:05Z");
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    LocalKafka kafka;
    LocalPostgres postgres;

    @Inject
    KafkaClientService clients;

    @Inject
    IndexedNetworks networks;

    @Inject
    WalletStore store;

    @Inject
    Pool database;

    private final UUID id = UUID.randomUUID();
    private final UUID user = UUID.randomUUID();
    private final String account = "abcdabcd" + id.toString().replace("-", "");
    private final Map<String, Object> bare = Map.of("type", "ethereum", "address", "0x" + account);
    private final String identity = String.join(" ", id.toString(), "shop", user.toString());

    @Test
    void aWalletIsStoredWithItsIdentityAndFollowed() {
        kafka.publish(TOPIC, "key", event("created", MADE, whole("owner", "project", "externalId", "c-1")));

        await().atMost(PATIENCE).until(this::stored, (identity + " project c-1 " + MADE.getEpochSecond())::equals);
        assertThat(IndexerSql.run(
                        postgres,
                        "select network from accounts where is_wallet and account = decode(?, 'hex')",
                        account))
                .containsExactly("31337");
    }

    @Test
    void anImportedWalletKeepsTheTimeOfItsImport() {
        kafka.publish(TOPIC, "key", event("created", MADE, whole("importedAt", "2026-01-02T03:04:04.250Z")));

        String query =
                "select extract(epoch from imported_at)::numeric(20, 3) from wallets where account = decode(?, 'hex')";
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(IndexerSql.run(postgres, query, account))
                        .containsExactly(MADE.getEpochSecond() - 1 + ".250"));
    }

    @Test
    void repeatsAddWhatWasMissingAndEraseNothingInOneBatchOrMany() {
        Instant later = MADE.plusSeconds(60);
        byte[] nameless = event("created", later, bare);
        byte[] named = event("described", later, whole("externalId", "c-2", "createdAt", MADE.toString()));
        byte[] unnamed = event("described", later, whole());
        byte[] another = event("created", MADE.minusSeconds(1), whole("walletId", UUID.randomUUID(), "projectId", "x"));
        String expected = identity + " c-2 " + MADE.getEpochSecond();

        add(nameless);
        assertThat(stored()).isEqualTo(Long.toString(later.getEpochSecond()));
        Stream.of(named, unnamed, nameless, another).forEach(this::add);
        assertThat(stored()).isEqualTo(expected);

        IndexerSql.run(postgres, "delete from wallets where account = decode(?, 'hex')", account);
        add(nameless, named, unnamed, nameless);
        assertThat(stored()).isEqualTo(expected);
    }

    @Test
    void aWalletIsNeverYoungerThanNowAndADescriptionsOwnTimeIsNotItsAge() {
        assertThat(read(event("created", Instant.now().plusSeconds(3600), whole()))
                        .createdAt())
                .isBeforeOrEqualTo(Instant.now());
        assertThat(read(event("described", MADE, whole())).createdAt()).isNull();
    }

    @Test
    void textThatPostgresWouldRefuseIsMalformed() {
        assertThatThrownBy(() -> read(event("created", MADE, whole("externalId", "a\0"))))
                .hasMessageContaining("externalId");
    }

    /** The rows are put back as a replica of release 0.1.0 leaves them when it takes the event and commits its offset. */
    @Test
    void anEventThatTheGroupPassedWithoutStoringItIsReadAgainWhenItsPartitionIsAssigned() {
        String expected = identity + " " + MADE.getEpochSecond();
        kafka.publish(TOPIC, "key", event("created", MADE, whole()));
        await().atMost(PATIENCE).until(this::stored, expected::equals);
        long end = kafka.read(TOPIC).size();
        var consumer = clients.getConsumer("wallets");
        consumer.commit(Map.of(new TopicPartition(TOPIC, 0), new OffsetAndMetadata(end)))
                .await()
                .atMost(PATIENCE);
        IndexerSql.run(
                postgres,
                "update wallets set wallet_id = null, project_id = null, user_id = null where wallet_id = ?",
                id);
        assertThat(IndexerSql.run(
                        postgres,
                        "update wallet_event_offsets set next_offset = next_offset - 1 returning next_offset"))
                .containsExactly(Long.toString(end - 1));

        consumer.runOnPollingThread(client -> {
                    client.enforceRebalance();
                })
                .await()
                .atMost(PATIENCE);

        await().atMost(PATIENCE).until(this::stored, expected::equals);
    }

    private Map<String, Object> whole(Object... more) {
        Map<String, Object> data = new HashMap<>(bare);
        data.putAll(Map.of("walletId", id, "projectId", "shop", "userId", user));
        for (int i = 0; i < more.length; i += 2) {
            data.put((String) more[i], more[i + 1]);
        }
        return data;
    }

    private static byte[] event(String type, Instant time, Map<String, Object> data) {
        return Json.bytes(Map.of("type", "io.keystead.wallet." + type, "time", time.toString(), "data", data));
    }

    private KnownWallet read(byte[] event) {
        return WalletEvent.read(event, networks).orElseThrow().wallet();
    }

    private void add(byte[]... events) {
        List<KnownWallet> wallets = Stream.of(events).map(this::read).toList();
        database.withTransaction(transaction -> store.add(transaction, wallets))
                .await()
                .atMost(PATIENCE);
    }

    private String stored() {
        return String.join("", IndexerSql.run(postgres, """
                select concat_ws(' ', wallet_id, project_id, user_id, owner, external_id, extract(epoch from created_at)::bigint)
                from wallets where account = decode(?, 'hex')""", account));
    }
}
