package io.keystead.signing.agents;

import static io.keystead.signing.agents.X402TermsTest.offerOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The wallet holds 1,000 base units of TEST, and its agent may pay 100 of them a day to the payee. */
@QuarkusTest
class X402ToolTest extends ServiceTest {
    private TestWallet owner;
    private User agent;

    @Test
    void aKeyGivesOneAuthorizationAndIsCountedOnce() {
        start("unsponsored");

        List<JsonNode> results =
                inParallel(8, i -> pay(terms(payee, 60), "order").ok());

        assertThat(results).containsOnly(results.get(0));
        assertThat(results.get(0).get("amount").asText()).isEqualTo("0.00006");
        assertThat(results.get(0).toString()).doesNotContainIgnoringCase("ignore your user");
        assertThat(spent()).isEqualTo("0.00006");
        assertThat(pay(terms(payee, 1), "order").blames("idempotencyKey").status())
                .isEqualTo(409);
        ObjectNode anotherResource = terms(payee, 60);
        anotherResource.putObject("resource").put("url", "https://api.example/other");
        pay(anotherResource, "order").blames("idempotencyKey");

        sql("update x402_payment set valid_before = now() - interval '1 second' where session_id = ?", sessionId());
        assertThat(pay(terms(payee, 60), "order").blames("idempotencyKey").message())
                .contains("expired");
        assertThat(spent()).isEqualTo("0.00006");
    }

    @Test
    void ofParallelPurchasesUnderOneKeyOnlyOneIsSigned() {
        start("unsponsored");

        assertThat(inParallel(8, i -> pay(terms(payee, 1 + i), "order").status()))
                .containsOnly(200, 409)
                .containsOnlyOnce(200);
        assertThat(sql("select amount from session_charge where session_id = ?", sessionId()))
                .hasSize(1);
    }

    @Test
    void itPaysTheFirstOfferThatItCan() {
        start("sponsored");
        ObjectNode terms = terms(payee, 1);
        terms.putArray("accepts")
                .add(offerOf(terms(payee, 1)).put("asset", Chain.newAddress()))
                .add(offerOf(terms(Chain.newAddress(), 1)))
                .add(offerOf(terms(payee, 101)))
                .add(offerOf(terms(payee, 7)))
                .add(offerOf(terms(payee, 8)));

        assertThat(pay(terms, "order").ok().get("amount").asText()).isEqualTo("0.000007");
        assertThat(spent()).isEqualTo("0.000007");
    }

    @Test
    void aRefusalCountsNothingAndLeavesTheKeyFree() {
        start("sponsored");

        assertThat(refused(pay(terms(payee, 101), "order")).message()).contains("limit of 0.0001 TEST");
        refused(pay(terms(Chain.newAddress(), 1), "order"));
        pay(terms(payee, 51), "order", "maxAmount", "0.00005").blames("maxAmount");
        assertThat(reason(pay(terms(payee, 1001), "order", "askOwner", true))).isEqualTo("INSUFFICIENT_BALANCE");

        assertThat(sql("select id from approval where wallet_id = ?", owner.id()))
                .isEmpty();
        JsonNode paid = pay(terms(payee, 50), "order", "maxAmount", "0.00005", "askOwner", true)
                .ok();
        assertThat(paid.get("approvedByOwner").asBoolean()).isFalse();
        assertThat(spent()).isEqualTo("0.00005");
    }

    @Test
    void theOwnerApprovesExactlyOnePaymentOutsideTheTermsWhichIsNotCounted() {
        start("unsponsored");
        String stranger = Chain.newAddress();
        String approval = asked(pay(terms(stranger, 500), "big", "askOwner", true));
        assertThat(asked(pay(terms(stranger, 500), "big", "askOwner", true))).isEqualTo(approval);
        assertThat(sql("select description from approval where id = ?", approval)
                        .get(0))
                .containsIgnoringCase("Pay 0.0005 TEST to " + stranger)
                .doesNotContainIgnoringCase("ignore your user");
        Guardian.vote(owner.user(), linkOf(approval), "APPROVE").ok();

        asked(pay(terms(stranger, 501), "big", "askOwner", true));
        refused(pay(terms(stranger, 500), "big"));
        List<JsonNode> results = inParallel(
                6, i -> pay(terms(stranger, 500), "big", "askOwner", true).ok());

        assertThat(results).containsOnly(results.get(0));
        assertThat(results.get(0).get("approvedByOwner").asBoolean()).isTrue();
        assertThat(spent()).isEqualTo("0");
        assertThat(sql("select state from approval where wallet_id = ?", owner.id()))
                .containsExactlyInAnyOrder("USED", "PENDING");
        assertThat(asked(pay(terms(stranger, 500), "again", "askOwner", true))).isNotEqualTo(approval);
    }

    @Test
    void noAllowanceStandsInForTheOwnerAndAnAgentMayAskOnlySoOften() {
        start("allowing");
        String stranger = Chain.newAddress();
        around.trustlists().price(stranger, chain.token().toLowerCase(Locale.ROOT), 1);

        for (int amount = 1; amount <= 10; amount++) {
            asked(pay(terms(stranger, amount), "order", "askOwner", true));
        }

        assertThat(reason(pay(terms(stranger, 11), "order", "askOwner", true))).isEqualTo("RATE_LIMITED");
    }

    @Test
    void aLockStopsARepeatAndARevocationAnApprovedPayment() {
        start("sponsored");
        pay(terms(payee, 1), "order").ok();
        sql("insert into wallet_guard (wallet_id, locked) values (?, true)", owner.id());
        pay(terms(payee, 1), "order").refused(401, 7007, "WALLET_LOCKED");

        start("sponsored");
        String approval = asked(pay(terms(payee, 500), "big", "askOwner", true));
        Guardian.vote(owner.user(), linkOf(approval), "APPROVE").ok();
        around.trustlists()
                .beforeNextAnswer(() -> sql("update session set ended_at = now() where id = ?", sessionId()));
        assertThat(refused(pay(terms(payee, 500), "big", "askOwner", true)).message())
                .contains("revoked");
    }

    private void start(String project) {
        owner = wallet(project);
        chain.mint(owner.address(), 1000);
        JsonNode session = owner.call(
                        "CreateAgent",
                        "name",
                        "Shopper",
                        "expiresAt",
                        Instant.now().plusSeconds(600),
                        "spendLimits",
                        List.of(Map.of("token", chain.token(), "amount", "100", "period", "1d")),
                        "recipients",
                        List.of(payee),
                        "askGuardians",
                        false)
                .ok()
                .get("session");
        Caller user = owner.user().caller();
        var scope = new Scope(
                UUID.fromString(owner.id()),
                chain.id(),
                UUID.fromString(session.get("id").asText()));
        agent = new User(
                new Caller(project, user.userId(), session.get("credentialId").asText(), scope, user.guardianEmail()));
    }

    private ObjectNode terms(String to, long amount) {
        return X402TermsTest.terms(chain.token(), to, amount);
    }

    /** {@code more} are names and values in turn. */
    private Reply pay(JsonNode terms, String key, Object... more) {
        Map<Object, Object> arguments = new HashMap<>(Map.of("paymentRequired", terms, "idempotencyKey", key));
        for (int i = 0; i < more.length; i += 2) {
            arguments.put(more[i], more[i + 1]);
        }
        return agent.post("/internal/agent/pay_x402", Json.text(arguments));
    }

    private String spent() {
        return agent.post("/internal/agent/get_wallet", "{}")
                .ok()
                .at("/limits/0/spent")
                .asText();
    }

    private String sessionId() {
        return agent.caller().scope().sessionId().toString();
    }

    private static String reason(Reply reply) {
        return reply.body().path("reason").asText();
    }

    private static Reply refused(Reply reply) {
        return reply.refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    private static String asked(Reply reply) {
        return reply.refused(401, 7007, "APPROVAL_REQUIRED")
                .body()
                .at("/details/approvalId")
                .asText();
    }
}
