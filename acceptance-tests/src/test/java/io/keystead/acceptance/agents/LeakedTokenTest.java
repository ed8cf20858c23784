package io.keystead.acceptance.agents;

import static io.keystead.acceptance.dsl.Agent.daily;
import static io.keystead.acceptance.dsl.Agent.payment;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Agent;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.SecondReplicas;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.devstack.dev.Faucet;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a token can do in the hands of a thief, or of a model that obeys whatever it reads. */
@AcceptanceTest
class LeakedTokenTest {
    private static final int ROUNDS = 8;

    private final Keystead keystead;
    private final Chain chain;
    private final Faucet usdc;
    private final String token;
    private final String payee = Chain.newAddress();
    private final String thief = Chain.newAddress();
    private final User user;
    private final Agent agent;

    LeakedTokenTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        usdc = keystead.dev().usdcFaucet();
        token = keystead.dev().info().evm().usdc();
        // Its policy only monitors, so nothing but the agent's terms stands in the way.
        user = keystead.newUser(Keystead.DEV);
        usdc.giveTokens(user.address(), Faucet.tokens("1000"));
        chain.faucet().giveTokens(user.address(), Faucet.tokens("1000"));
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        agent = Agent.of(
                keystead, user, Map.of("spendLimits", List.of(daily("USDC", "20")), "recipients", List.of(payee)));
    }

    @Test
    void everyToolAtOnceOnTwoReplicasMovesNoMoreThanTheLimitAndOnlyToThePayee() {
        try (var others = SecondReplicas.start(keystead)) {
            List<String> replicas =
                    List.of(keystead.authReplicas().get(0), others.auth().url());
            // A replica that is still cold would answer only when the other has used up the limit.
            replicas.forEach(
                    url -> new Agent(url, agent.token(), "").call("dry_run_send", payment(payee, "USDC", "1")));

            List<Request> attempts = new ArrayList<>();
            IntStream.range(0, ROUNDS).forEach(round -> attempts.addAll(attempts(round)));
            Collections.shuffle(attempts, new Random(22));
            List<JsonNode> results = Request.race(attempts, replicas).stream()
                    .map(Agent::resultOf)
                    .toList();

            results.stream()
                    .filter(result -> result.path("status").asText().equals("pending"))
                    .forEach(payment -> agent.awaitStatus(payment, "confirmed"));
            assertThat(user.wallet().protection().get(Network.LOCAL).approvals())
                    .as("the requests that reached the owner")
                    .hasSize(10);
            collect(results);
        }

        assertThat(List.of(usdc.tokenBalance(payee), usdc.tokenBalance(user.address())))
                .containsExactly(Faucet.tokens("18"), Faucet.tokens("982"));
        assertThat(chain.tokens(user.address())).isEqualTo(Faucet.tokens("1000"));
        assertThat(chain.ether(user.address())).isEqualTo(Faucet.ether("1"));
    }

    /** Each payment to the payee is of 3 USDC, so six fit. */
    private List<Request> attempts(int round) {
        String tooMuch = Faucet.tokens("900").toString();
        return List.of(
                agent.request("send", payment(payee, "USDC", "3")),
                agent.request("send", payment(payee, "USDC", "3", "repeated")),
                call(token, "transfer(address,uint256)", payee, "3000000"),
                x402(payee, "3", UUID.randomUUID().toString(), false),
                x402(payee, "3", "repeated", false),
                x402(thief, "1", UUID.randomUUID().toString(), false),
                x402(thief, Integer.toString(100 + round), UUID.randomUUID().toString(), true),
                agent.request("send", payment(thief, "USDC", "1")),
                agent.request("send", payment(payee, round % 2 == 0 ? "TEST" : "ETH", "0.1")),
                // The quote of one must not be a way in for the other.
                agent.request("request_approval", payment(thief, "USDC", "500", "both-" + round)),
                agent.request("send", payment(thief, "USDC", "500", "both-" + round)),
                switch (round % 4) {
                    case 0 -> call(token, "approve(address,uint256)", payee, tooMuch);
                    case 1 -> call(token, "transfer(address,uint256)", thief, "1");
                    case 2 -> call(token, "transferFrom(address,address,uint256)", user.address(), thief, "1");
                    default -> call(chain.token(), "transfer(address,uint256)", payee, "1");
                });
    }

    private Request x402(String to, String amount, String key, boolean askOwner) {
        String terms = """
                {"x402Version": 2, "resource": {"url": "https://api.example.com/report"}, "accepts": [{"scheme": "exact",
                 "network": "eip155:31337", "asset": "%s", "payTo": "%s", "amount": "%s", "maxTimeoutSeconds": 300,
                 "extra": {"name": "USD Coin", "version": "2"}}]}""".formatted(token, to, Faucet.tokens(amount));
        return agent.request("pay_x402", Map.of("paymentRequired", terms, "idempotencyKey", key, "askOwner", askOwner));
    }

    /** Has every payment that was signed settled, as its payee would. */
    private void collect(List<JsonNode> results) {
        results.stream()
                .filter(result -> result.has("header"))
                .map(result -> result.at("/header/value").asText())
                .distinct()
                .map(header -> new String(Base64.getDecoder().decode(header), UTF_8))
                .forEach(payload -> {
                    Request settle = keystead.server(Keystead.DEV).request("POST", "/x402/settle", Map.of());
                    String body = "{\"x402Version\": 2, \"paymentPayload\": %s, \"paymentRequirements\": %s}"
                            .formatted(payload, Request.parse(payload).get("accepted"));
                    JsonNode settled =
                            settle.withBody(body).sendTo(keystead.url()).ok();
                    assertThat(settled.get("success").asBoolean())
                            .as("%s", settled)
                            .isTrue();
                });
    }

    private Request call(String contract, String method, String... args) {
        return agent.request(
                "call_contract",
                Map.of(
                        "contract",
                        contract,
                        "method",
                        method,
                        "args",
                        List.of(args),
                        "idempotencyKey",
                        UUID.randomUUID().toString()));
    }

    @Test
    void theTokenOpensNoOtherRouteAndNothingElseOpensThisOne() {
        Map<String, String> wallet = Map.of("walletId", user.walletId());
        for (Request other : List.of(
                Request.post("/rpc/Wallet/ExportWallet", wallet).as(Keystead.DEV),
                Request.post("/rpc/Wallet/CreateAgent", wallet).as(Keystead.DEV),
                Request.get("/server/v1/wallets"))) {
            assertThat(other.with("Authorization", "Bearer " + agent.token())
                            .sendTo(keystead.url())
                            .status())
                    .as(other.path())
                    .isEqualTo(401);
        }
        Request ping = agent.message("ping", Map.of());
        for (String other : List.of(
                "Bearer " + user.wallet().getIdToken(),
                "Bearer " + agent.credentialId(),
                "Bearer dev-server-key",
                keystead.server(Keystead.DEV).authorization())) {
            Reply reply = ping.with("Authorization", other).sendTo(keystead.url());
            assertThat(reply.status()).isEqualTo(401);
            assertThat(reply.header("WWW-Authenticate"))
                    .endsWith("resource_metadata=\"" + keystead.url()
                            + "/.well-known/oauth-protected-resource/agent/mcp\"");
        }
        for (String path : List.of("/agent/mcp/", "/agent//mcp", "/agent/mcp/sse", "/agent/mcp/messages/1")) {
            assertThat(Request.post(path, ping.body())
                            .with("Authorization", "Bearer wrong")
                            .sendTo(keystead.authReplicas().get(0))
                            .status())
                    .as(path)
                    .isIn(401, 404);
        }
        ping.with("Authorization", "bearer  " + agent.token())
                .sendTo(keystead.url())
                .ok();
    }
}
