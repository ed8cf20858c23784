package io.keystead.acceptance.agents;

import static io.keystead.acceptance.dsl.Agent.daily;
import static io.keystead.acceptance.dsl.Agent.payment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Agent;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.server.AgentsClient;
import io.keystead.client.server.ServerClient;
import io.keystead.client.wallet.NewAgent;
import io.keystead.client.wallet.SessionTerms;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.security.KeyPairGenerator;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which an agent ends stops its token at once. */
@AcceptanceTest
class EndingAgentsTest {
    private static final Map<String, ?> TERMS = Map.of("spendLimits", List.of(daily("TEST", "20")));

    private final Keystead keystead;
    private final Chain chain;
    private final String payee = Chain.newAddress();

    EndingAgentsTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
    }

    @Test
    void revokingCancelsWhatWaitsForApproval() {
        User user = keystead.newUser();
        chain.faucet().giveTokens(user.address(), Faucet.tokens("100"));
        NewAgent made = user.wallet().createAgent("Shopper", clientTerms());
        var agent = new Agent(keystead.url(), made.token(), made.credential().credentialId());
        String asked = agent.call("request_approval", payment(payee, "TEST", "50"))
                .get("paymentId")
                .asText();
        Guardian.Link link = new Guardian(keystead, user.email()).linkAbout("Send 50 TEST");

        user.wallet().revokeAccess(agent.credentialId());

        agent.assertStopped();
        link.send("approve");
        assertThat(user.wallet().protection().getApproval(asked).state()).isEqualTo("cancelled");
        assertThat(chain.tokens(payee)).isZero();
        assertThat(made.toString()).doesNotContain(made.token());
    }

    @Test
    void revokingTheDeviceThatMadeItEndsIt() {
        User user = keystead.newUser();
        Agent agent = Agent.of(keystead, user, TERMS);

        keystead.signIn(Keystead.DEV, user.email()).wallet().revokeAccess(user.credentialId());

        agent.assertStopped();
    }

    @ParameterizedTest
    @ValueSource(strings = {"reject", "lock"})
    void aGuardianEndsIt(String vote) {
        User user = keystead.newUser(Keystead.GUARDED);
        Agent agent = Agent.of(keystead, user, TERMS);

        new Guardian(keystead, user.email())
                .linkAbout("Let an AI agent act")
                .send(vote)
                .ok();

        Eventually.get(
                () -> agent.message("ping", Map.of()).sendTo(keystead.url()).status(),
                status -> assertThat(status).isEqualTo(401));
        agent.assertStopped();
    }

    @Test
    void aServerWalletsAgentPaysAndEndsWithItsRevocationItsKeyOrANewOwner() throws Exception {
        Server admin = keystead.server(Keystead.DEV);
        Server.Made key = admin.makeKey("wallets:sign", "wallets:read");
        JsonNode wallet =
                admin.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        String id = wallet.get("id").asText();
        chain.faucet().giveTokens(wallet.get("address").asText(), Faucet.tokens("100"));
        AgentsClient agents = agentsOf(admin);
        Agent revoked = make(agents, id);
        Agent ofKey = make(agentsOf(key.server()), id);
        Agent last = make(agents, id);

        String paid = revoked.pay(payee, "TEST", "15").get("paymentId").asText();
        revoked.refusal("send", payment(payee, "TEST", "6"));
        assertThat(admin.get("/transactions/" + paid).ok().get("agent_id").asText())
                .isEqualTo(revoked.credentialId());
        assertThat(agents.list(id))
                .extracting(each -> each.spendLimits().get(0).spent())
                .containsExactly(Faucet.tokens("15"), BigInteger.ZERO, BigInteger.ZERO);
        last.refusal("get_payment", Map.of("paymentId", paid));

        agents.revoke(id, revoked.credentialId());
        revoked.assertStopped();
        admin.post("/keys/" + key.id() + "/revoke").ok();
        ofKey.assertStopped();
        last.call("get_wallet", Map.of());

        var generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        String owner = Base64.getEncoder()
                .encodeToString(generator.generateKeyPair().getPublic().getEncoded());
        admin.patch("/wallets/" + id, Map.of("owner", Map.of("public_key", owner)))
                .ok();
        last.assertStopped();
        assertThatThrownBy(() -> make(agents, id)).hasMessageContaining("privy-authorization-signature");
    }

    @Test
    void aServerKeyMakesNoAgentForAUsersWalletNorWithoutTheScopeToSign() {
        Server admin = keystead.server(Keystead.DEV);
        String own = admin.post("/wallets", Map.of("chain_type", "ethereum"))
                .ok()
                .get("id")
                .asText();
        String ofUser = keystead.newUser().walletId();

        assertThatThrownBy(() -> make(agentsOf(admin), ofUser)).hasMessageContaining("names a user's wallet");
        assertThatThrownBy(() -> make(agentsOf(admin.newKey("wallets:write")), own))
                .hasMessageContaining("lacks the scope wallets:sign");
        assertThat(admin.post(
                                "/wallets/" + own + "/agents",
                                Map.of("caip2", "local", "name", "A", "expires_at", 1, "spend_limits", List.of()))
                        .error()
                        .get("message")
                        .asText())
                .isEqualTo("expires_at has passed");
    }

    private AgentsClient agentsOf(Server server) {
        return ServerClient.builder(server.url(), server.project(), server.key())
                .build()
                .agents();
    }

    private Agent make(AgentsClient agents, String walletId) {
        AgentsClient.Agent made = agents.create(walletId, "Buyer", clientTerms());
        return new Agent(keystead.url(), made.token(), made.id());
    }

    private static SessionTerms clientTerms() {
        return new SessionTerms(
                Network.LOCAL,
                Instant.now().plusSeconds(3600),
                List.of(),
                List.of(new SessionTerms.Limit("TEST", Faucet.tokens("20"), "1d")));
    }
}
