package io.keystead.signing.server.payments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PaymentsTest extends ServiceTest {
    private final ServerKey key = ServerKey.of("sponsored");

    @Test
    void aPaymentNeedsAKeyPaysOnceAndIsAuditedUnderItsServerKey() {
        ServerWallet wallet = ServerWallet.create(key, chain).funded(100);
        String invoice = UUID.randomUUID().toString();
        wallet.pay(payee, 7, null).blames("Idempotency-Key");

        List<Reply> replies = inParallel(6, i -> wallet.pay(payee, 7, invoice));
        JsonNode paid = wallet.reaches(replies.get(0), "executed");

        assertThat(replies.stream().map(reply -> reply.ok().get("id"))).containsOnly(paid.get("id"));
        assertThat(wallet.as(ServerKey.of("sponsored"))
                        .pay(payee, 7, invoice)
                        .ok()
                        .get("id"))
                .isEqualTo(paid.get("id"));
        assertThat(wallet.pay(payee, 8, invoice).status()).isEqualTo(409);
        assertThat(chain.tokens(payee)).isEqualTo(7);
        assertThat(paid.get("status").asText()).isIn("confirmed", "finalized");
        assertThat(sql(
                        "select credential_id || ' ' || (user_id is null) from audit_record where key_id = ?",
                        wallet.id()))
                .containsOnly(key.id() + " true");
        assertThat(events("keystead.transactions", wallet.id()))
                .extracting(event -> event.at("/data/owner").asText())
                .containsOnly("project");
    }

    @Test
    void theWalletNeverPaysAFeeThatTheProjectWasAskedToSponsor() {
        ServerWallet wallet =
                ServerWallet.create(ServerKey.of("unsponsored"), chain).funded(100);

        wallet.key()
                .post(
                        wallet.path("/payments"),
                        Map.of("caip2", wallet.caip2(), "to", payee, "token", "ETH", "amount", "1", "sponsor", true),
                        UUID.randomUUID().toString())
                .refused(400, 7306, "PAYMASTER_ERROR");

        assertThat(sql("select id from txn where wallet_id = ?", wallet.id())).isEmpty();
    }

    @Test
    void theListIsPagedAndFiltered() {
        ServerWallet wallet = ServerWallet.create(key, chain).funded(100);
        ServerWallet other = ServerWallet.create(key, chain).funded(100);
        String elsewhere = Chain.newAddress();
        String invoice = UUID.randomUUID().toString();
        JsonNode first = wallet.reaches(wallet.pay(payee, 1, invoice), "executed");
        JsonNode second = wallet.reaches(wallet.pay(elsewhere, 2), "executed");
        JsonNode third = other.reaches(other.pay(payee, 3), "executed");
        richWallet().pay("native", payee, 1).lands();

        JsonNode page =
                key.get("/v1/transactions?limit=1&wallet_id=" + wallet.id()).ok();

        assertThat(page.at("/data/0/id")).isEqualTo(second.get("id"));
        assertThat(ids("wallet_id=" + wallet.id() + "&cursor="
                        + page.get("next_cursor").asText()))
                .containsExactly(first.get("id"));
        assertThat(ids("address=" + payee + "&state=executed,failed&caip2=" + wallet.caip2()))
                .containsExactly(third.get("id"), first.get("id"));
        assertThat(ids("hash=" + second.get("transaction_hash").asText())).containsExactly(second.get("id"));
        assertThat(ids("idempotency_key=" + invoice)).containsExactly(first.get("id"));
        assertThat(ids("since=" + second.get("created_at") + "&until=" + third.get("created_at")))
                .containsExactly(second.get("id"));
        assertThat(ids("wallet_id=" + wallet.id() + "&state=held")).isEmpty();
        Stream.of(
                        "state=done",
                        "limit=0",
                        "cursor=x",
                        "since=yesterday",
                        "address=.*",
                        "caip2=starknet:31337",
                        "status=1")
                .forEach(query -> key.get("/v1/transactions?" + query).blames(query.split("=", -1)[0]));
    }

    @Test
    void aServerKeyReadsAUsersPaymentAndCanDoNothingToIt() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        payment.reaches("sent");
        String path = "/v1/transactions/" + payment.id();
        var usersWallet = new ServerWallet(key, chain, wallet.id(), wallet.address());

        assertThat(key.with(ServerScope.USERS_READ).get(path).ok().get("status").asText())
                .isEqualTo("broadcasted");
        assertThat(Stream.of(
                                key.with(ServerScope.WALLETS_READ).get(path),
                                key.call("POST", path + "/cancel", null),
                                key.call("POST", path + "/speed_up", null),
                                usersWallet.pay(payee, 1),
                                key.post(usersWallet.path("/contacts"), Map.of("caip2", chain.id(), "address", payee)),
                                key.call("POST", usersWallet.path("/sweep_destination"), null))
                        .map(Reply::status))
                .containsOnly(403);
        assertThat(ServerKey.of("guarded").get(path).status()).isEqualTo(404);
        chain.anvil().mine(1);
        payment.lands();
    }

    @Test
    void aCancelledPaymentShowsNoHashThatLooksLikeASuccess() {
        ServerWallet wallet = ServerWallet.create(key, chain).funded(100);
        chain.automine(false);
        Reply payment = wallet.pay(payee, 7);
        String path =
                "/v1/transactions/" + wallet.reaches(payment, "sent").get("id").asText();

        key.call("POST", path + "/speed_up", null).ok();
        assertThat(key.call("POST", path + "/cancel", null)
                        .ok()
                        .get("cancel_requested")
                        .asBoolean())
                .isTrue();
        Waiting.until(
                () -> assertThat(chain.awaitPooled(wallet.address()).get("to").asText())
                        .isEqualToIgnoringCase(wallet.address()));
        chain.anvil().mine(1);

        JsonNode ended = wallet.reaches(payment, "failed");
        assertThat(ended.get("status").asText()).isEqualTo("replaced");
        assertThat(ended.get("transaction_hash").isNull()).isTrue();
        assertThat(chain.tokens(payee)).isZero();
    }

    @Test
    void aSweepEmptiesWalletsThatHaveNoGasAndItsFeesShowAsSponsorSpending() {
        ServerWallet full = ServerWallet.create(key, chain);
        ServerWallet dust = ServerWallet.create(key, chain);
        chain.mint(full.address(), 500);
        chain.mint(dust.address(), 4);
        String spending = "/v1/sponsor_spending?days=2&caip2=" + full.caip2();
        BigInteger before = ownSpending(spending);
        Map<String, Object> sweep = Map.of(
                "caip2",
                full.caip2(),
                "token",
                "TEST",
                "to",
                payee,
                "min_amount",
                "5",
                "wallet_ids",
                List.of(full.id(), dust.id(), richWallet().id()));
        chain.automine(false);

        List<JsonNode> twins = inParallel(3, i -> key.post("/v1/sweeps", sweep).ok());

        assertThat(twins.stream().map(reply -> reply.at("/data/0/status").asText()))
                .containsOnlyOnce("sending");
        assertThat(key.post("/v1/sweeps", sweep).ok().findValuesAsText("status"))
                .containsExactly("busy", "empty", "refused");
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(ids("state=executed&wallet_id=" + full.id())).hasSize(1);
        });
        assertThat(chain.tokens(payee)).isEqualTo(500);
        assertThat(ownSpending(spending).subtract(before).toString())
                .isEqualTo(key.get("/v1/transactions?wallet_id=" + full.id())
                        .ok()
                        .at("/data/0/fee/paid")
                        .asText());
    }

    private BigInteger ownSpending(String path) {
        return key.get(path).ok().findValuesAsText("by_server_wallets").stream()
                .map(BigInteger::new)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private List<JsonNode> ids(String query) {
        return key.get("/v1/transactions?" + query)
                .ok()
                .get("data")
                .valueStream()
                .map(payment -> payment.get("id"))
                .toList();
    }
}
