package io.keystead.acceptance.agents;

import static io.keystead.acceptance.dsl.Agent.daily;
import static io.keystead.acceptance.dsl.Agent.payment;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Agent;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@AcceptanceTest
class AgentToolsTest {
    private final Keystead keystead;
    private final Chain chain;
    private final String payee = Chain.newAddress();

    AgentToolsTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
    }

    @Test
    void theOfficialClientUsesEveryToolOverHttpAndStdio() {
        User user = funded(Keystead.DEV);
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        String game = keystead.dev().info().evm().game();
        Agent agent = Agent.of(
                keystead,
                user,
                Map.of(
                        "spendLimits",
                        List.of(daily("test", "20"), Map.of("token", "ETH", "amount", "500000000000000000")),
                        "recipients",
                        List.of(payee, game),
                        "allowedMethods",
                        List.of(
                                Map.of("contract", game, "selector", "newGame()"),
                                Map.of("contract", game, "selector", "press(uint8)"))));

        assertThat(Command.run(
                        "agent-mcp",
                        Map.of("KEYSTEAD_URL", keystead.url(), "TOKEN", agent.token(), "PAYEE", payee, "GAME", game),
                        List.of(
                                "node",
                                "--import",
                                "tsx",
                                "--test-reporter=tap",
                                "acceptance-tests/src/test/node/agent-mcp.ts")))
                .contains("# pass 5", "# fail 0");

        assertThat(chain.tokens(payee)).isEqualTo(Faucet.tokens("3.5"));
        assertThat(chain.ether(payee)).isEqualTo(Faucet.ether("0.25"));
        JsonNode listed = user.device()
                .request("ListAccess", Map.of("walletId", user.walletId()))
                .sendTo(keystead.url())
                .ok()
                .at("/credentials/1/scope");
        assertThat(List.of("/agent", "/app/name", "/spendLimits/0/spent"))
                .map(field -> listed.at(field).asText())
                .containsExactly("true", "Shopper", "3500000");
    }

    @Test
    void badArgumentsNameTheirFieldAndOrdinaryVariantsAreTaken() {
        Agent agent = agent(funded(Keystead.DEV));
        Map<Map<String, Object>, String> wrong = new HashMap<>(Map.of(
                payment("0x12", "TEST", "1"), "to",
                payment(chain.token(), "TEST", "1"), "to",
                payment(payee, "DOGE", "1"), "token",
                payment(payee, Chain.newAddress(), "1"), "token",
                payment(payee, "TEST", "1", " "), "idempotencyKey",
                Map.of("to", payee, "token", "TEST", "amount", "1"), "idempotencyKey",
                Map.of("to", payee, "token", "TEST", "amount", "1", "idempotencyKey", "k", "network", "base"),
                        "network"));
        Stream.of("0", "-1", "1,000", "1e3", "0x10", "1 TEST", "0.0000001", "", -1, 1.0000000000000002, true)
                .forEach(amount -> wrong.put(payment(payee, "TEST", amount), "amount"));

        wrong.forEach((arguments, field) -> assertThat(
                        agent.refusal("send", arguments).at("/details/field").asText())
                .as("%s", arguments)
                .isEqualTo(field));

        JsonNode first = agent.call("send", payment(payee, "TEST", "1.5", "rent"));
        assertThat(List.of(
                        payment(" " + payee.toLowerCase(Locale.ROOT), " test", 1.5, " rent "),
                        payment(payee, chain.token(), "01.500000000", "rent")))
                .allSatisfy(same ->
                        assertThat(agent.call("send", same).get("paymentId")).isEqualTo(first.get("paymentId")));
        assertThat(agent.refusal("send", payment(payee, "TEST", "2", "rent")).toString())
                .contains("idempotencyKey was used for a request that differs");
        agent.awaitStatus(first, "confirmed");
        assertThat(chain.tokens(payee)).isEqualTo(Faucet.tokens("1.5"));
    }

    @Test
    void termsThatCouldBeMistakenForLimitsAreRefused() {
        User user = keystead.newUser();
        Map<String, String> approve = Map.of("contract", chain.token(), "selector", "approve(address,uint256)");

        Map.<Map<String, ?>, String>of(
                        Map.of("allowedMethods", List.of(approve)), "allowedMethods[0]",
                        Map.of("recipient", List.of(payee)), "recipient",
                        Map.of("recipients", List.of()), "recipients",
                        Map.of("spendLimits", List.of(daily("DOGE", "1"))), "spendLimits[0].token",
                        Map.of("spendLimits", List.of(daily("TEST", "1"), daily(chain.token(), "2"))),
                                "spendLimits[1].token",
                        Map.of("name", " "), "name",
                        Map.of("expiresAt", "2020-01-01T00:00:00Z"), "expiresAt")
                .forEach((terms, field) -> assertThat(Agent.create(keystead, user, terms)
                                .error()
                                .at("/details/field")
                                .asText())
                        .isEqualTo(field));
    }

    @Test
    void aFeeThatTheWalletPaysCountsAgainstTheLimit() {
        User user = funded(Keystead.UNSPONSORED);
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        Agent agent = agent(user);

        assertThat(agent.call("dry_run_send", payment(payee, "TEST", "1"))
                        .at("/fee/token")
                        .asText())
                .isEqualTo("TEST");
        assertThat(agent.refusal("send", payment(payee, "TEST", "20"))
                        .get("message")
                        .asText())
                .contains("limit of 20 TEST in any 24 hours, of which 20 is left");
        agent.pay(payee, "TEST", "1");

        BigInteger lost = Faucet.tokens("100").subtract(chain.tokens(user.address()));
        assertThat(lost).isGreaterThan(Faucet.tokens("1"));
        assertThat(Faucet.tokens(
                        agent.call("get_wallet", Map.of()).at("/limits/0/spent").asText()))
                .isEqualTo(lost);
        assertThat(chain.ether(user.address())).isEqualTo(Faucet.ether("1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {Keystead.DEV, Keystead.GUARDED})
    void theOwnerApprovesExactlyOnePaymentOutsideTheTerms(String project) {
        User user = funded(project);
        Agent agent = agent(user);
        var owner = new Guardian(keystead, user.email());
        String stranger = Chain.newAddress();
        Map<String, Object> wanted = payment(stranger, "TEST", "50");
        assertThat(agent.refusal("send", wanted).get("next").asText()).contains("request_approval");

        JsonNode asked = agent.call("request_approval", wanted);
        JsonNode other = agent.call("request_approval", payment(payee, "TEST", "30"));
        assertThat(List.of(asked, agent.call("send", wanted), agent.call("request_approval", wanted)))
                .containsOnly(asked);
        assertThat(asked.get("status").asText()).isEqualTo("awaiting_approval");
        owner.linkAbout("Send 30 TEST to " + payee).send("reject").ok();
        assertThat(agent.awaitStatus(other, "failed").at("/failure/code").asText())
                .isEqualTo("APPROVAL_REFUSED");
        assertThat(chain.tokens(user.address())).isEqualTo(Faucet.tokens("100"));

        owner.linkAbout("Send 50 TEST to " + stranger).send("approve").ok();
        agent.awaitStatus(asked, "confirmed");

        assertThat(agent.call("request_approval", wanted).get("paymentId")).isEqualTo(asked.get("paymentId"));
        agent.refusal("send", payment(stranger, "TEST", "50"));
        assertThat(chain.tokens(stranger)).isEqualTo(Faucet.tokens("50"));
        assertThat(agent.call("get_wallet", Map.of()).at("/limits/0/left").asText())
                .isEqualTo("20");
    }

    @Test
    void theAuditRecordOfAPaymentAboveTheLimitNamesItsApproval() {
        User user = funded(Keystead.DEV);
        Agent agent = agent(user);
        agent.pay(payee, "TEST", "1");
        JsonNode asked = agent.call("request_approval", payment(payee, "TEST", "30"));
        new Guardian(keystead, user.email())
                .linkAbout("Send 30 TEST to " + payee)
                .send("approve")
                .ok();
        agent.awaitStatus(asked, "confirmed");

        JsonNode records = Request.get("/q/audit?walletId=" + user.walletId())
                .with("Authorization", "Bearer dev-operator-token")
                .sendTo(keystead.stack().replicas(Service.SIGNING).get(0).url())
                .ok();

        assertThat(records.findValues("approvalId"))
                .filteredOn(JsonNode::isTextual)
                .containsOnly(asked.get("paymentId"));
    }

    @Test
    void underEnforceAPayeeWhomNoListTrustsWaitsUntilTheTermsAreApproved() {
        User user = funded(Keystead.GUARDED);
        Agent agent = agent(user);
        assertThat(agent.call("send", payment(payee, "TEST", "1")).get("status").asText())
                .isEqualTo("awaiting_approval");

        new Guardian(keystead, user.email())
                .linkAbout("Let an AI agent act")
                .send("approve")
                .ok();
        Eventually.get(
                () -> agent.call("dry_run_send", payment(payee, "TEST", "2")),
                run -> assertThat(run.get("needsApproval").asBoolean()).isFalse());

        agent.pay(payee, "TEST", "2");
        assertThat(chain.tokens(payee)).isEqualTo(Faucet.tokens("2"));
    }

    @Test
    void anAgentOfAStarknetWalletPaysCallsAndAsks() {
        StackInfo.Starknet devnet = keystead.dev().info().starknet();
        Assumptions.assumeTrue(devnet != null, () -> StarknetDevnet.skipped("an agent"));
        var node = new StarknetRpc(devnet.rpcUrl());
        User user = keystead.newUser();
        user.wallet().createWallet(Wallet.STARKNET, null);
        node.mint(user.address(), Faucet.ether("10"));
        Agent agent = Agent.of(
                keystead,
                user,
                Map.of(
                        "network", "starknet-local",
                        "spendLimits", List.of(Map.of("token", "STRK", "amount", "3000000000000000000")),
                        "recipients", List.of("0x2201")));
        String strk = agent.call("get_wallet", Map.of())
                .at("/allowedMethods/0/contract")
                .asText();
        Map<String, Object> call = Map.of(
                "contract",
                strk,
                "method",
                "transfer",
                "args",
                List.of("0x2201", "500000000000000000", 0),
                "idempotencyKey",
                "call");

        agent.pay("0x002201", "strk", "2");
        assertThat(agent.call("dry_run_call", call).at("/changes/0/amount").asText())
                .isEqualTo("0.5");
        agent.awaitStatus(agent.call("call_contract", call), "confirmed");
        assertThat(agent.refusal("send", payment("0x2201", "STRK", "0.6"))
                        .at("/details/left")
                        .asText())
                .isEqualTo("0.5");
        agent.refusal("send", payment("0x2202", "STRK", "0.1"));
        JsonNode asked = agent.call("request_approval", payment("0x2202", "STRK", "4"));
        new Guardian(keystead, user.email())
                .linkAbout("Send 4 STRK")
                .send("approve")
                .ok();
        agent.awaitStatus(asked, "confirmed");

        assertThat(List.of(node.balance("0x2201"), node.balance("0x2202")))
                .containsExactly(Faucet.ether("2.5"), Faucet.ether("4"));
        assertThat(agent.call("get_balances", Map.of())
                        .at("/balances/0/balance")
                        .asText())
                .isEqualTo("3.5");
    }

    private User funded(String project) {
        User user = keystead.newUser(project);
        chain.faucet().giveTokens(user.address(), Faucet.tokens("100"));
        return user;
    }

    private Agent agent(User user) {
        return Agent.of(
                keystead, user, Map.of("spendLimits", List.of(daily("TEST", "20")), "recipients", List.of(payee)));
    }
}
