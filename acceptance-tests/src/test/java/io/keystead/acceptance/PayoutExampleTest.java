package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backend in {@code examples/payouts}, run as its guide says, and killed halfway. */
@AcceptanceTest
class PayoutExampleTest {
    private static final int ROWS = 1000;
    private static final String CAIP2 = "eip155:31337";
    private static final Duration LIMIT = Duration.ofMinutes(5);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Row n pays n units, so a payment that went to the wrong recipient would show. The allowance is just enough. */
    private static final BigInteger TOTAL = BigInteger.valueOf(ROWS * (ROWS + 1) / 2);

    private final int port = Loopback.freePort();
    private final List<String> recipients = IntStream.rangeClosed(1, ROWS)
            .mapToObj(row -> "0x" + UUID.randomUUID().toString().replace("-", "") + "%08x".formatted(row))
            .toList();

    @TempDir
    Path folder;

    @Test
    void itPaysEachRowOnceAndLearnsEveryOutcomeThoughItIsKilled(Keystead keystead) throws IOException {
        Server server = keystead.server(Keystead.GUARDED);
        JsonNode treasury =
                server.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        String wallet = treasury.get("id").asText();
        String address = treasury.get("address").asText();
        Chain chain = keystead.chain();
        chain.faucet().giveTokens(address, TOTAL.multiply(BigInteger.TEN));
        allow(keystead, wallet, address);
        JsonNode webhook = server.post(
                        "/webhooks", Map.of("url", Loopback.httpUrl(port), "events", List.of("payout.row.*")))
                .ok();
        String hook = "/webhooks/" + webhook.get("id").asText();
        Files.write(
                folder.resolve("rows.csv"),
                IntStream.rangeClosed(1, ROWS)
                        .mapToObj(row -> "row-%d,%s,TEST,%d".formatted(row, recipients.get(row - 1), row))
                        .toList());
        Map<String, String> settings = Map.of(
                "KEYSTEAD_URL", keystead.url(),
                "PROJECT", server.project(),
                "SERVER_KEY", server.newKey("wallets:sign").key(),
                "WALLET", wallet,
                "WEBHOOK_SECRET", webhook.get("secret").asText(),
                "PORT", Integer.toString(port));

        try {
            killHalfway(settings);
            // The endpoint stays down until Keystead has failed to deliver one outcome twice.
            Eventually.get(
                    () -> server.get(hook + "/deliveries?state=pending&limit=100")
                            .ok()
                            .get("data"),
                    pending -> assertThat(pending)
                            .anyMatch(delivery -> delivery.get("attempts").size() >= 2));
            try (ChildProcess again = start(settings)) {
                assertThat(again.awaitExit(LIMIT)).as(again.output()).isZero();
                assertThat(again.output()).contains("1000 paid, 0 failed");
            }
        } finally {
            server.delete(hook).ok();
        }

        for (int row = 1; row <= ROWS; row++) {
            assertThat(chain.tokens(recipients.get(row - 1))).as("row %d", row).isEqualTo(row);
        }
        assertThat(chain.tokens(address)).isEqualTo(TOTAL.multiply(BigInteger.valueOf(9)));
        assertThat(allowances(server, wallet).at("/0/left").asText()).isEqualTo("0");
        List<JsonNode> ledger = ledger();
        assertThat(ledger)
                .hasSize(ROWS)
                .allMatch(entry -> entry.get("state").asText().equals("paid") && entry.has("hash"));
        assertThat(ledger.stream().map(entry -> entry.get("key").asText())).doesNotHaveDuplicates();
    }

    private void killHalfway(Map<String, String> settings) throws IOException {
        try (ChildProcess backend = start(settings)) {
            backend.awaitReady(() -> backend.output().contains("Asked for"), LIMIT);
            Request forged = Request.post("/", Map.of("type", "io.keystead.payout.row.paid"))
                    .with("webhook-id", "forged")
                    .with("webhook-timestamp", Long.toString(Instant.now().getEpochSecond()))
                    .with("webhook-signature", "v1," + Base64.getEncoder().encodeToString(new byte[32]));
            assertThat(forged.sendTo(Loopback.httpUrl(port)).status()).isEqualTo(401);
            backend.awaitReady(
                    () -> backend.output()
                                    .lines()
                                    .filter(line -> line.startsWith("Asked for"))
                                    .count()
                            > 5,
                    LIMIT);
            backend.kill();
        }
        assertThat(ledger().size()).isBetween(ROWS / 2, ROWS - 1);
    }

    private static void allow(Keystead keystead, String wallet, String address) {
        Server server = keystead.server(Keystead.GUARDED);
        Map<String, String> allowance =
                Map.of("caip2", CAIP2, "token", "TEST", "amount", TOTAL.toString(), "period", "1d");
        server.request("PUT", "/wallets/" + wallet + "/allowances", allowance)
                .sendTo(keystead.url())
                .ok();
        new Guardian(keystead, "approver@example.com")
                .linkAbout(address)
                .send("approve")
                .ok();
        Eventually.get(
                () -> allowances(server, wallet),
                now -> assertThat(now.at("/0/left").asText()).isEqualTo(TOTAL.toString()));
    }

    private static JsonNode allowances(Server server, String wallet) {
        return server.get("/wallets/" + wallet + "/allowances?caip2=" + CAIP2)
                .ok()
                .get("data");
    }

    private ChildProcess start(Map<String, String> settings) {
        return Command.start(
                "payout-example",
                settings,
                List.of(
                        "node",
                        "--import",
                        "tsx",
                        "examples/payouts/backend.ts",
                        folder.resolve("rows.csv").toString(),
                        folder.resolve("ledger.jsonl").toString()));
    }

    private List<JsonNode> ledger() throws IOException {
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(Files.readString(folder.resolve("ledger.jsonl")))
                .readAll();
    }
}
