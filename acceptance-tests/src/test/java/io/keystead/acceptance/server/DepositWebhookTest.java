package io.keystead.acceptance.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class DepositWebhookTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<JsonNode> received = new CopyOnWriteArrayList<>();
    private final HttpServer endpoint = HttpServer.create(Loopback.address(0), 0);
    private final Keystead keystead;
    private final Server server;
    private final String webhook;

    DepositWebhookTest(Keystead keystead) throws IOException {
        this.keystead = keystead;
        server = keystead.server(Keystead.DEV);
        endpoint.createContext("/", exchange -> {
            try (exchange) {
                received.add(JSON.readTree(exchange.getRequestBody()));
                exchange.sendResponseHeaders(204, -1);
            }
        });
        endpoint.start();
        String url = Loopback.httpUrl(endpoint.getAddress().getPort());
        webhook = server.post("/webhooks", Map.of("url", url, "events", List.of("deposit.*")))
                .ok()
                .get("id")
                .asText();
    }

    @AfterEach
    void stop() {
        endpoint.stop(0);
        server.delete("/webhooks/" + webhook).ok();
    }

    @Test
    void etherToAUsersWalletIsAnnounced() {
        User user = keystead.newUser();
        NodeRpc node = keystead.chain().node();
        JsonNode receipt = node.pay(user.address(), Faucet.ether("1.5"));

        assertThat(seenAndConfirmed(user.walletId())).allSatisfy(data -> {
            assertThat(data.path("network").asText()).isEqualTo("31337");
            assertThat(data.path("address").asText()).isEqualToIgnoringCase(user.address());
            assertThat(data.path("contractType").asText()).isEqualTo("NATIVE");
            assertThat(data.path("amount").asText()).isEqualTo("1500000000000000000");
            assertThat(data.path("from").asText()).isEqualToIgnoringCase(node.fundedAccount());
            assertThat(data.get("txnHash")).isEqualTo(receipt.get("transactionHash"));
            assertThat(data.get("blockHash")).isEqualTo(receipt.get("blockHash"));
            assertThat(data.fieldNames()).toIterable().contains("userId").doesNotContain("token", "externalId");
        });
    }

    @Test
    void aMisspeltFilterIsNamedAsItWasWritten() {
        assertThat(server.get("/deposits?walletId=1").body()).contains("walletId is not a parameter of this route");
    }

    @Test
    void strkToAStarknetWalletIsAnnounced() {
        StackInfo.Starknet devnet = keystead.dev().info().starknet();
        Assumptions.assumeTrue(devnet != null, () -> StarknetDevnet.skipped("a deposit's webhooks"));
        String customer = UUID.randomUUID().toString();
        JsonNode wallet = server.post("/wallets", Map.of("chain_type", "starknet", "external_id", customer))
                .ok();
        JsonNode mint = new StarknetRpc(devnet.rpcUrl())
                .devnet("mint", Map.of("address", wallet.get("address"), "amount", 7000, "unit", "FRI"));

        assertThat(seenAndConfirmed(wallet.get("id").asText())).allSatisfy(data -> {
            assertThat(data.path("network").asText()).isEqualTo("SN_SEPOLIA");
            assertThat(data.path("externalId").asText()).isEqualTo(customer);
            assertThat(felt(data.path("token").asText())).isEqualTo(felt(StarknetRpc.STRK));
            assertThat(data.path("symbol").asText()).isEqualTo("STRK");
            assertThat(data.path("amount").asText()).isEqualTo("7000");
            assertThat(felt(data.path("txnHash").asText()))
                    .isEqualTo(felt(mint.get("tx_hash").asText()));
        });
    }

    /** The data of the wallet's two events, which are about one verified deposit. */
    private List<JsonNode> seenAndConfirmed(String walletId) {
        List<JsonNode> events = Eventually.get(
                () -> received.stream()
                        .filter(event -> event.at("/data/walletId").asText().equals(walletId))
                        .distinct()
                        .sorted(Comparator.comparingLong(
                                event -> event.at("/data/sequence").asLong()))
                        .toList(),
                got -> assertThat(got)
                        .extracting(event -> event.get("type").asText())
                        .containsExactly("io.keystead.deposit.seen", "io.keystead.deposit.confirmed"));
        List<JsonNode> data = events.stream().map(event -> event.get("data")).toList();
        assertThat(data.get(0).required("depositId")).isEqualTo(data.get(1).get("depositId"));
        assertThat(data).allMatch(item -> item.path("verified").asBoolean());
        return data;
    }

    private static BigInteger felt(String hex) {
        return new BigInteger(hex.substring(2), 16);
    }
}
