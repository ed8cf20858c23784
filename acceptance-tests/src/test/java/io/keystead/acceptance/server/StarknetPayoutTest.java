package io.keystead.acceptance.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class StarknetPayoutTest {
    private static final String NETWORK = "starknet:SN_SEPOLIA";

    @Test
    void aTreasuryPaysItsRowsAndTheDepositWalletIsSweptBack(Keystead keystead) {
        StackInfo.Starknet devnet = keystead.dev().info().starknet();
        Assumptions.assumeTrue(devnet != null, () -> StarknetDevnet.skipped("a payout and a sweep"));
        Server server = keystead.server(Keystead.DEV);
        JsonNode treasury =
                server.post("/wallets", Map.of("chain_type", "starknet")).ok();
        JsonNode deposit =
                server.post("/wallets", Map.of("chain_type", "starknet")).ok();
        new StarknetRpc(devnet.rpcUrl()).mint(treasury.get("address").asText(), Faucet.ether("10"));
        String to = deposit.get("address").asText();

        List<Map<String, String>> rows = List.of(
                Map.of("key", "a", "to", to, "token", "STRK", "amount", "100"),
                Map.of("key", "b", "to", to, "token", "native", "amount", "20"),
                Map.of("key", "c", "to", to, "token", "ETH", "amount", "3"));
        String payout = server.post(
                        "/wallets/" + treasury.get("id").asText() + "/payouts", Map.of("caip2", NETWORK, "rows", rows))
                .ok()
                .get("id")
                .asText();
        Eventually.get(
                () -> server.get("/payouts/" + payout + "/rows").ok().findValuesAsText("state"),
                states -> assertThat(states).containsExactly("paid", "paid", "failed"));

        Map<String, ?> sweep = Map.of(
                "caip2",
                NETWORK,
                "token",
                "STRK",
                "to",
                treasury.get("address").asText(),
                "wallet_ids",
                List.of(deposit.get("id").asText()));
        JsonNode swept = server.post("/sweeps", sweep).ok().at("/data/0");
        assertThat(swept.path("amount").asText()).as("%s", swept).isEqualTo("120");
        Eventually.get(
                () -> server.post("/sweeps", sweep).ok().at("/data/0"),
                outcome -> assertThat(outcome.get("status").asText() + " " + outcome.get("amount"))
                        .isEqualTo("empty \"0\""));
    }
}
