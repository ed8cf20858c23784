package io.keystead.signing.wallets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WalletAnnouncementTest extends ServiceTest {
    private static final String TOPIC = "keystead.wallets";
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final ServerKey key = ServerKey.of("sponsored");

    @Test
    void aWalletIsDescribedWhenItGetsAnExternalIdAndNotForOtherChanges() {
        JsonNode wallet =
                key.post("/v1/wallets", Map.of("chain_type", "ethereum")).ok();
        String id = wallet.get("id").asText();
        String customer = UUID.randomUUID().toString();

        for (var change : List.of(
                Map.of("display_name", "Shop"), Map.of("external_id", customer), Map.of("external_id", customer))) {
            key.call("PATCH", "/v1/wallets/" + id, change).ok();
        }

        List<JsonNode> events = events(TOPIC, id);
        assertThat(events)
                .map(event -> event.get("type").asText())
                .containsExactly("io.keystead.wallet.created", "io.keystead.wallet.described");
        ObjectNode described = (ObjectNode) events.get(1).get("data");
        assertThat(Instant.parse(described.remove("createdAt").asText()).toEpochMilli())
                .isEqualTo(wallet.get("created_at").asLong());
        assertThat(described.remove("externalId").asText()).isEqualTo(customer);
        assertThat(described).isEqualTo(events.get(0).get("data"));
    }

    /** The copies fill more than a batch. They have no keys that could open, and are deleted afterwards. */
    @Test
    void theOperatorsStatementAnnouncesEveryWalletOnceOverSeveralBatches() {
        String model = wallet("sponsored").id();
        sql("""
                with keys as (
                    insert into sealed_key select gen_random_uuid(), master_version, wrapped_data_key, ciphertext
                    from sealed_key, generate_series(1, %d) where id = '%s' returning id)
                insert into wallet (id, project_id, user_id, type, address)
                select id, 'copies', id, 'ethereum', '0x00000000' || md5(id::text) from keys
                """.formatted(WalletAnnouncement.BATCH + 1, model));
        try {
            List<String> all = sql("select id from wallet");
            events(TOPIC, model);
            int before = kafka.read(TOPIC).size();

            sql("update wallet_announcement set after_wallet = null, due_at = now()");

            await().atMost(PATIENCE)
                    .until(() -> sql("select 1 from wallet_announcement where due_at is not null")
                            .isEmpty());
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(kafka.read(TOPIC).stream()
                                    .skip(before)
                                    .map(message -> Json.readTrusted(message.value(), JsonNode.class))
                                    .filter(event -> event.get("type").asText().endsWith("wallet.described"))
                                    .map(event -> event.at("/data/walletId").asText())
                                    .sorted())
                            .isEqualTo(all.stream().sorted().toList()));
        } finally {
            sql("""
                    with gone as (delete from wallet where project_id = 'copies' returning id)
                    delete from sealed_key where id in (select id from gone)""");
        }
    }
}
