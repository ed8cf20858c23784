package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.Server;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backend in {@code examples/deposits}, run as its guide says. */
@AcceptanceTest
class DepositExampleTest {
    private static final Duration LIMIT = Duration.ofSeconds(45);
    private static final String CAIP2 = "eip155:31337";

    private final int port = Loopback.freePort();
    private final String customer = UUID.randomUUID().toString();
    private final Server server;
    private final Chain chain;
    private final String hook;
    private final Map<String, String> settings;

    @TempDir
    Path folder;

    DepositExampleTest(Keystead keystead) {
        server = keystead.server(Keystead.DEV);
        chain = keystead.chain();
        JsonNode webhook = server.post(
                        "/webhooks", Map.of("url", Loopback.httpUrl(port), "events", List.of("deposit.*")))
                .ok();
        hook = "/webhooks/" + webhook.get("id").asText();
        settings = Map.of(
                "KEYSTEAD_URL", keystead.url(),
                "PROJECT", server.project(),
                "SERVER_KEY", server.newKey("wallets:write", "wallets:read").key(),
                "WEBHOOK_SECRET", webhook.get("secret").asText(),
                "PORT", Integer.toString(port));
    }

    @Test
    void itCreditsRealDepositsOnceTakesBackARevertedOneAndCatchesUpAfterAnOutage() throws IOException {
        String address = run("address", customer).strip();
        try (ChildProcess backend = serve()) {
            assertThat(forgedEvent().sendTo(Loopback.httpUrl(port)).status()).isEqualTo(401);
            chain.faucet().giveTokens(address, BigInteger.valueOf(100));
            awaitLine(backend, "100 of " + token() + " is confirmed");
            revertAndReplay(backend, address);
            backend.kill();
        } finally {
            // From here on only the list can tell the backend anything.
            server.delete(hook).ok();
        }
        Files.writeString(ledger(), "{\"deposit\": {\"half", StandardOpenOption.APPEND);

        new Faucet(chain.node(), chain.node().deploy("Coin", "")).giveTokens(address, BigInteger.valueOf(5000));
        sweepTo(address, 600);
        chain.faucet().giveTokens(address, BigInteger.valueOf(3));
        Eventually.get(
                () -> server.get("/deposits?wallet_id=" + walletId(address))
                        .ok()
                        .get("data"),
                deposits -> assertThat(deposits)
                        .filteredOn(deposit -> deposit.get("status").asText().equals("confirmed"))
                        .hasSize(4)
                        .anyMatch(deposit -> deposit.hasNonNull("from_wallet_id")));

        try (ChildProcess backend = serve()) {
            assertThat(backend.output()).containsPattern("Reconciled from \\d+ to \\d+");
        }
        assertThat(run("balances", ledger().toString()).lines().filter(line -> line.contains(customer)))
                .containsExactlyInAnyOrder(
                        "customer-%s %s %s pending=0 confirmed=103".formatted(customer, CAIP2, token()),
                        "customer-%s %s native pending=0 confirmed=0".formatted(customer, CAIP2));
    }

    /** The old {@code deposit.confirmed} arrives once more after the reorg, and must change nothing. */
    private void revertAndReplay(ChildProcess backend, String address) {
        long block = Long.decode(chain.node()
                .pay(address, BigInteger.valueOf(20))
                .get("blockNumber")
                .asText());
        awaitLine(backend, "20 of native is confirmed");
        chain.node().rpc("anvil_reorg", chain.node().blockNumber() - block + 1, List.of());
        awaitLine(backend, "20 of native is reverted");

        String delivery = server.get(hook + "/deliveries?type=deposit.confirmed")
                .ok()
                .get("data")
                .valueStream()
                .filter(row -> row.at("/event/data/amount").asText().equals("20"))
                .map(row -> hook + "/deliveries/" + row.get("id").asText())
                .findFirst()
                .orElseThrow();
        awaitAttempts(delivery, 1);
        server.post(delivery + "/replay").ok();
        awaitAttempts(delivery, 2);
        assertThat(backend.output()).containsOnlyOnce(customer + ": 20 of native is confirmed");
    }

    private void awaitAttempts(String delivery, int count) {
        Eventually.get(
                () -> server.get(delivery).ok().get("attempts").findValuesAsText("status"),
                statuses -> assertThat(statuses).filteredOn("204"::equals).hasSize(count));
    }

    private void sweepTo(String address, int amount) {
        JsonNode other =
                server.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        chain.faucet().giveTokens(other.get("address").asText(), BigInteger.valueOf(amount));
        List<String> wallets = List.of(other.get("id").asText());
        server.post("/sweeps", Map.of("caip2", CAIP2, "token", "TEST", "to", address, "wallet_ids", wallets))
                .ok();
    }

    /** As a deposit spells it. */
    private String token() {
        return chain.token().toLowerCase(Locale.ROOT);
    }

    private String walletId(String address) {
        return server.post("/wallets/address", Map.of("address", address))
                .ok()
                .get("id")
                .asText();
    }

    private static Request forgedEvent() {
        return Request.post("/", Map.of("type", "io.keystead.deposit.confirmed"))
                .with("webhook-id", "forged")
                .with("webhook-timestamp", Long.toString(Instant.now().getEpochSecond()))
                .with("webhook-signature", "v1," + Base64.getEncoder().encodeToString(new byte[32]));
    }

    private void awaitLine(ChildProcess backend, String ending) {
        backend.awaitReady(() -> backend.output().contains(customer + ": " + ending), LIMIT);
    }

    private ChildProcess serve() {
        ChildProcess backend = Command.start("deposit-example", settings, words("serve", ledger().toString()));
        try {
            backend.awaitReady(() -> backend.output().contains("Reconciled"), LIMIT);
            return backend;
        } catch (RuntimeException e) {
            backend.close();
            throw e;
        }
    }

    private String run(String command, String argument) {
        return Command.run("deposit-example-" + command, settings, words(command, argument));
    }

    private Path ledger() {
        return folder.resolve("ledger.jsonl");
    }

    private static List<String> words(String command, String argument) {
        return List.of("node", "--import", "tsx", "examples/deposits/backend.ts", command, argument);
    }
}
