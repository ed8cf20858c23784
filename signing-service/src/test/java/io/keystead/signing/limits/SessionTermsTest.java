package io.keystead.signing.limits;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A session's periods and recipients. */
@QuarkusTest
class SessionTermsTest extends ServiceTest {
    private static final String TRANSFER = "transfer(address,uint256)";
    private static final String TRANSFER_FROM = "transferFrom(address,address,uint256)";
    private static final String MINT = "mint(address,uint256)";

    @Test
    void aLimitWithAPeriodRollsAndOneWithoutDoesNot() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 1000);
        List<Map<String, String>> limits = List.of(
                Map.of("token", chain.token(), "amount", "100", "period", "60m"),
                Map.of("token", "native", "amount", "10"));
        JsonNode granted = grant(wallet, limits, null).ok();
        TestWallet app = as(wallet, granted);

        app.send(call(app, TRANSFER, payee, 70)).lands();
        app.pay("relayer", payee, 10).lands();
        assertThat(call(app, TRANSFER, payee, 31)
                        .refused(401, 7007, "CALL_NOT_ALLOWED")
                        .message())
                .endsWith("in any hour.");

        sql(
                "update session_charge set counted_from = counted_from - interval '1 hour' where session_id = ?",
                granted.at("/session/id").asText());

        app.send(call(app, TRANSFER, payee, 100)).lands();
        app.prepare("relayer", payee, 1, "0x").refused(401, 7007, "CALL_NOT_ALLOWED");
        JsonNode scope = app.user().call("GetSession", Map.of()).ok().get("scope");
        assertThat(scope.get("spendLimits").findValuesAsText("spent")).containsExactly("100", "10");
        assertThat(scope.get("spendLimits").findValuesAsText("period")).containsExactly("1h");
        assertThat(scope.at("/summary/limits/0/text").asText()).isEqualTo("Up to 0.0001 TEST in any hour");
    }

    @Test
    void everyCallMustHaveOneOfTheRecipientsAsItsPayee() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 1000);
        String stranger = Chain.newAddress();
        JsonNode granted = grant(wallet, List.of(Map.of("token", "native", "amount", "10")), List.of(payee))
                .ok();
        TestWallet app = as(wallet, granted);
        String toPayee = Chain.calldata(TRANSFER, payee, 1);

        app.send(call(app, TRANSFER, payee, 5)).lands();
        app.pay("relayer", payee, 5).lands();

        assertThat(List.of(
                        call(app, TRANSFER, stranger, 1),
                        call(app, TRANSFER_FROM, payee, stranger, 1),
                        call(app, MINT, payee, 1),
                        call(app, "multicall(bytes[])", List.of(toPayee)),
                        app.prepare("relayer", chain.token(), 1, toPayee),
                        app.prepare("relayer", chain.token(), 0, toPayee.substring(0, 40)),
                        app.prepare("relayer", chain.token(), 0, "0xa9059cbb01" + toPayee.substring(12)),
                        app.prepareCalls(
                                "relayer",
                                List.of(
                                        Chain.calling(chain.token(), TRANSFER, payee, 1),
                                        Chain.calling(chain.token(), TRANSFER, stranger, 1)))))
                .allSatisfy(reply -> assertThat(
                                reply.refused(401, 7007, "CALL_NOT_ALLOWED").message())
                        .contains("recipients"));
        assertThat(granted.at("/session/scope/recipients/0").asText()).isEqualTo(payee);
        assertThat(granted.at("/session/scope/summary/limits").findValuesAsText("address"))
                .containsExactly(payee);
    }

    @Test
    void theReleaseFindsNoMethodsInASessionThatHasRecipients() {
        String id = grant(richWallet(), List.of(), List.of(payee))
                .ok()
                .at("/session/id")
                .asText();

        JsonNode stored = Json.readTrusted(
                sql("select terms from session where id = ?", id).get(0), JsonNode.class);

        assertThat(stored.get("allowedMethods").toString()).isEqualTo("[]");
    }

    @Test
    void badTermsNameTheirField() {
        TestWallet wallet = richWallet();

        grant(wallet, List.of(), List.of()).blames("recipients");
        grant(wallet, List.of(), List.of(payee, "0x12")).blames("recipients[1]");
        grant(wallet, List.of(), Stream.generate(() -> payee).limit(101).toList())
                .blames("recipients");
        grant(wallet, List.of(Map.of("token", "native", "amount", "1", "period", "daily")), null)
                .blames("spendLimits[0].period");
    }

    private Reply grant(TestWallet wallet, List<Map<String, String>> limits, List<String> recipients) {
        List<Map<String, String>> methods = Stream.concat(
                        Stream.of(Map.of("contract", payee, "selector", "0x")),
                        Stream.of(TRANSFER, TRANSFER_FROM, MINT, "multicall(bytes[])")
                                .map(method -> Map.of("contract", chain.token(), "selector", method)))
                .toList();
        return wallet.call(
                "GrantSession",
                "credentialId",
                "0xsession",
                "expiresAt",
                Instant.now().plusSeconds(600),
                "allowedMethods",
                methods,
                "spendLimits",
                limits,
                "recipients",
                recipients);
    }

    private TestWallet as(TestWallet wallet, JsonNode granted) {
        UUID session = UUID.fromString(granted.at("/session/id").asText());
        return wallet.as(wallet.user().scoped(new Scope(UUID.fromString(wallet.id()), chain.id(), session)));
    }

    private Reply call(TestWallet app, String method, Object... values) {
        return app.prepare("relayer", chain.token(), 0, Chain.calldata(method, values));
    }
}
