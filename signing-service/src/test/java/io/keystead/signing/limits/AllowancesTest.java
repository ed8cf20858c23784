package io.keystead.signing.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The project "allowing" gives each wallet 100 wei and 100 base units of TEST a day, and its server wallets 150 of TEST in all. */
@QuarkusTest
class AllowancesTest extends ServiceTest {
    private TestWallet wallet;

    @Inject
    AllowanceRetention retention;

    @Inject
    SigningGate gate;

    @Inject
    Settings settings;

    @Inject
    io.vertx.core.Vertx vertx;

    @BeforeEach
    void createWallet() {
        wallet = wallet("allowing").funded(Chain.ETHER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void anUnsafePaymentGoesWhileItFitsAndIsThenHeldWithTheReason(String mode) {
        Payment first = wallet.pay(mode, stranger("native", 60), 60);
        first.lands();
        Payment second = wallet.pay(mode, stranger("native", 41), 41);

        assertThat(second.state()).isEqualTo("held");
        assertThat(sql("select description from approval where id = ?", second.id()))
                .singleElement()
                .asString()
                .contains("It is on no list. It would exceed the wallet's allowance of 0.0000000000000001 ETH in any 24"
                        + " hours, of which 0.00000000000000004 ETH is left.");
        assertThat(sql("select explanation from audit_record where txn_id = ? and not authorised", first.id()))
                .containsOnly("Counted against the allowance: 0.00000000000000006 ETH. It is on no list.");

        approve(second.id());
        second.lands();
        wallet.pay(mode, payee, 500).lands();
        assertThat(ether().get("left").asText()).isEqualTo("40");
        assertThat(Instant.parse(ether().at("/nextRelease/at").asText()))
                .isBetween(
                        Instant.now().plus(Duration.ofHours(23)), Instant.now().plus(Duration.ofHours(24)));
    }

    @Test
    void aVerdictWithNoCostOrACostOfAnotherTokenIsHeld() {
        around.trustlists().distrust(payee);
        List<Map<String, Object>> mixed =
                List.of(Chain.paying(stranger("native", 1), 1), Chain.paying(stranger(Chain.newAddress(), 1), 1));

        assertThat(wallet.pay("native", payee, 1).state()).isEqualTo("held");
        assertThat(wallet.send(wallet.prepareCalls("relayer", mixed)).state()).isEqualTo("held");
        assertThat(ether().get("used").asText()).isEqualTo("0");
    }

    @Test
    void theGateRefusesACostThatHasGrownSinceItWasReserved() {
        String stranger = stranger("native", 10);
        Payment payment = wallet.quote("native", stranger, 10);
        around.trustlists().beforeNextAnswer(() -> {});
        around.trustlists().beforeNextAnswer(() -> around.trustlists().price(stranger, "native", 11));

        payment.executed().fails().refused(400, 7306, "CALL_NOT_ALLOWED");

        assertThat(ether().get("left").asText()).isEqualTo("100");
    }

    @Test
    void loweringStopsAQueuedPaymentThatNoLongerFits() {
        Payment payment = wallet.quote("native", stranger("native", 60), 60);
        around.trustlists().beforeNextAnswer(() -> {});
        around.trustlists().beforeNextAnswer(() -> set("59", "1d").ok());

        assertThat(payment.executed().fails().message()).contains("outside the wallet's allowance");

        assertThat(wallet.nonce()).isZero();
        assertThat(ether().get("left").asText()).isEqualTo("59");
    }

    @Test
    void aSignatureCountsOnceAndAnApprovedOneNotAtAll() {
        String spender = stranger("native", 70);
        sign(spender, 1).ok();
        sign(spender, 1).ok();
        assertThat(ether().get("used").asText()).isEqualTo("70");

        Reply asked = sign(spender, 2).refused(401, 7007, "APPROVAL_REQUIRED");
        assertThat(asked.message()).contains("would exceed the wallet's allowance");
        approve(asked.body().at("/details/approvalId").asText());
        sql("update allowance_charge set counted_from = now() - interval '1 day' where wallet_id = ?", wallet.id());

        sign(spender, 2).ok();
        assertThat(ether().get("used").asText()).isEqualTo("0");
    }

    @Test
    void aSignatureThatAnotherLimitRefusesUsesNoAllowance() {
        Principal owner = Principal.of(wallet.user().caller());
        var key = new KeyIdentity(UUID.fromString(wallet.id()), owner.owner(), Family.ETHEREUM, wallet.address());
        var typed = new EvmSignable.Typed(
                owner, settings.network(chain.id()), TypedData.parse(grant(stranger("native", 70), 1)));

        assertThatThrownBy(() -> Contexts.<Bytes>isolated(
                                vertx,
                                () -> gate.sign(
                                        key,
                                        typed,
                                        transaction -> Uni.createFrom().failure(Session.refusal("No room."))))
                        .await()
                        .atMost(Duration.ofSeconds(20)))
                .hasMessage("No room.");

        assertThat(ether().get("used").asText()).isEqualTo("0");
    }

    @Test
    void aRaiseWaitsAndALaterLoweringCancelsIt() {
        String shorter = set("100", "1h").ok().at("/approval/id").asText();
        String higher = set("0x200", " 24H ").ok().at("/approval/id").asText();
        assertThat(set("512", "1d").ok().at("/approval/id").asText()).isEqualTo(higher);
        assertThat(ether().get("amount").asText()).isEqualTo("100");

        assertThat(set("100", "7d").ok().has("approval")).isFalse();

        assertThat(List.of(approvalState(shorter), approvalState(higher))).containsOnly("cancelled");
        assertThat(ether().get("period").asText()).isEqualTo("7d");

        String again = set("512", "1d").ok().at("/approval/id").asText();
        approve(again);
        Waiting.until(() -> assertThat(ether().get("amount").asText()).isEqualTo("512"));
        assertThat(ether().get("period").asText()).isEqualTo("1d");
        assertThat(events("keystead.wallets", wallet.id()))
                .extracting(event -> event.get("type").asText())
                .endsWith("io.keystead.allowance.lowered", "io.keystead.allowance.raised");
    }

    @Test
    void whatWasLoweredFromAnEarlierDefaultDoesNotOutliveALowerOne() {
        set("99", "1d").ok();
        sql("update allowance set lowered_amount = 5000, lowered_seconds = 1 where holder_id = ?", wallet.id());

        assertThat(List.of(ether().get("amount").asText(), ether().get("period").asText()))
                .containsExactly("100", "1d");
    }

    @Test
    void badInputNamesItsFieldAndASessionMayNotAsk() {
        set("-1", "1d").blames("amount");
        set("1.5", "1d").blames("amount");
        List.of("0s", "367d", "1w", "", "9999999999d")
                .forEach(period -> set("1", period).blames("period"));
        List.of("DOGE", "0x12", Chain.newAddress())
                .forEach(token -> wallet.call("SetAllowance", "token", token, "amount", "1", "period", "1d")
                        .blames("token"));
        wallet.session("0xsession", payee)
                .call("SetAllowance", "token", "native", "amount", "1", "period", "1d")
                .refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    @Test
    void aChargeThatTheReleaseLeftUnsettledStopsCountingInTheEnd() {
        wallet.pay("native", stranger("native", 60), 60).lands();
        sql(
                "update allowance_charge set counted_from = 'infinity', changed_at = now() - interval '1 hour'"
                        + " where wallet_id = ?",
                wallet.id());
        assertThat(ether().get("reserved").asText()).isEqualTo("60");

        retention.prune().await().indefinitely();

        assertThat(List.of(ether().get("reserved").asText(), ether().get("used").asText()))
                .containsExactly("0", "60");
    }

    @Test
    void serverWalletsShareATotalThatNoKeyCanRaise() {
        ServerKey key = ServerKey.of("allowing");
        ServerWallet first = ServerWallet.create(key, chain).funded(1000);
        ServerWallet second = ServerWallet.create(key, chain).funded(1000);
        String path = second.path("/allowances");

        first.reaches(first.pay(stranger(chain.token(), 100), 100), "executed");
        second.reaches(second.pay(stranger(chain.token(), 51), 51), "held");

        JsonNode shown = key.get(path + "?caip2=" + second.caip2()).ok().at("/data/0");
        assertThat(List.of(
                        shown.get("symbol").asText(),
                        shown.get("left").asText(),
                        shown.at("/shared/used").asText(),
                        shown.at("/project_default/amount").asText()))
                .containsExactly("TEST", "50", "100", "100");

        Map<String, String> raise = Map.of("caip2", second.caip2(), "token", "test", "amount", "999", "period", "1d");
        assertThat(key.with(ServerScope.WALLETS_READ).call("PUT", path, raise).status())
                .isEqualTo(403);
        assertThat(key.call("PUT", "/v1/wallets/" + wallet.id() + "/allowances", raise)
                        .status())
                .isEqualTo(403);
        approve(key.call("PUT", path, raise).ok().at("/approval/id").asText());
        Waiting.until(() -> assertThat(key.get(path + "?caip2=" + second.caip2())
                        .ok()
                        .at("/data/0/amount")
                        .asText())
                .isEqualTo("999"));
        second.reaches(second.pay(stranger(chain.token(), 51), 51), "held");
        second.reaches(second.pay(stranger(chain.token(), 50), 50), "executed");
    }

    /** An address that is unsafe, at this cost. */
    private String stranger(String token, long cost) {
        String address = Chain.newAddress();
        around.trustlists().price(address, token.toLowerCase(Locale.ROOT), cost);
        return address;
    }

    private JsonNode ether() {
        return wallet.call("GetAllowances").ok().at("/allowances/1");
    }

    private Reply set(String amount, String period) {
        return wallet.call("SetAllowance", "token", "native", "amount", amount, "period", period);
    }

    private Reply sign(String spender, int nonce) {
        return wallet.call("SignTypedData", "typedData", grant(spender, nonce));
    }

    private static JsonNode grant(String spender, int nonce) {
        String document = """
                {"domain": {"name": "App", "chainId": 31337}, "primaryType": "Grant", "message": {"to": "%s", "nonce": %d},
                 "types": {"Grant": [{"name": "to", "type": "address"}, {"name": "nonce", "type": "uint256"}]}}""".formatted(spender, nonce);
        return Json.readTrusted(document, JsonNode.class);
    }

    private void approve(String approvalId) {
        Guardian.vote(wallet.user(), linkOf(approvalId), "APPROVE").ok();
    }
}
