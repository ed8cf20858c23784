package io.keystead.signing.server.payments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PayoutsTest extends ServiceTest {
    private final ServerKey key = ServerKey.of("guarded");

    @BeforeEach
    void forgetEarlierRequestsToApprovers() {
        sql("update approval set created_at = now() - interval '2 hours' where project_id = 'guarded'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachRowHasItsOwnOutcomeAndARepeatPaysNothing(boolean sponsor) {
        ServerWallet treasury = treasury();
        List<Map<String, Object>> rows = List.of(row("a", payee, 1), row("too much", payee, 5000), row("c", payee, 10));

        List<String> ids = inParallel(
                4, i -> payout(treasury, sponsor, rows).ok().get("id").asText());
        JsonNode done = done(ids.get(0));

        assertThat(ids).containsOnly(ids.get(0));
        assertThat(done.at("/counts/paid").asInt()).isEqualTo(2);
        assertThat(states(ids.get(0))).containsExactly("paid", "failed", "paid");
        JsonNode paid = key.get("/v1/payouts/" + ids.get(0) + "/rows?state=Paid&limit=1")
                .ok();
        assertThat(chain.transaction(paid.at("/data/0/transaction_hash").asText())
                        .get("from")
                        .asText()
                        .equalsIgnoreCase(treasury.address()))
                .isEqualTo(!sponsor);
        assertThat(key.get("/v1/payouts/%s/rows?state=paid&cursor=%s"
                                .formatted(ids.get(0), paid.get("next_cursor").asText()))
                        .ok()
                        .findValuesAsText("key"))
                .containsExactly("c");

        chain.mint(treasury.address(), 10_000);
        String overlapping = id(payout(treasury, sponsor, List.of(rows.get(2), rows.get(1), row("d", payee, 100))));
        done(overlapping);
        assertThat(states(overlapping)).containsExactly("paid", "failed", "paid");
        assertThat(chain.tokens(payee)).isEqualTo(111);
        assertThat(rowEvents(treasury)).containsExactlyInAnyOrder("paid a", "failed too much", "paid c", "paid d");
    }

    @Test
    void replicasThatAllTakeOnePayoutPayEachRowOnce() {
        ServerWallet treasury = treasury();
        String id = id(payout(
                treasury,
                false,
                IntStream.range(0, 30).mapToObj(i -> row("row " + i, payee, 1)).toList()));

        Waiting.until(() -> {
            // Ending the lease, and waking the sender by another request, starts a second turn on the same rows.
            sql("update payout set due_at = now() where id = ?", id);
            payout(treasury, false, List.of(row("row 0", payee, 1))).ok();
            assertThat(key.get("/v1/payouts/" + id).ok().get("done").asBoolean())
                    .isTrue();
        });

        assertThat(states(id)).containsOnly("paid");
        assertThat(chain.tokens(payee)).isEqualTo(30);
        assertThat(treasury.chain().anvil().quantity("eth_getTransactionCount", treasury.address(), "pending"))
                .isEqualTo(30);
    }

    @Test
    void aKeyThatNamesAnotherPaymentRefusesTheWholeRequest() {
        ServerWallet treasury = treasury();
        done(id(payout(treasury, false, List.of(row("a", payee, 1)))));

        Reply refused = payout(treasury, false, List.of(row("new", payee, 10), row("a", payee, 2)));

        assertThat(refused.blames("rows[1].key").status()).isEqualTo(409);
        assertThat(sql("select key from payout_row where wallet_id = ?", treasury.id()))
                .containsExactly("a");
    }

    @Test
    void ordinaryVariantsOfARowAreTheSameRow() {
        ServerWallet treasury = treasury();
        String first = id(payout(treasury, false, List.of(row("a", payee, 16))));

        Map<String, Object> variant =
                Map.of("key", " a ", "to", " " + payee.toLowerCase(Locale.ROOT), "token", "test", "amount", "0x10");

        assertThat(id(payout(treasury, false, List.of(variant)))).isEqualTo(first);
    }

    @Test
    void aBadRowIsNamed() {
        ServerWallet treasury = treasury();
        Map<String, Object> good = row("a", payee, 1);
        Stream.of(
                        List.of("key", "a"),
                        List.of("key", " "),
                        List.of("to", "0x12"),
                        List.of("to", chain.token()),
                        List.of("to", "0x" + "0".repeat(40)),
                        List.of("amount", "1.5"),
                        List.of("amount", "0"),
                        List.of("token", "USDC"),
                        List.of("token", Chain.newAddress()),
                        List.of("memo", "unknown field"))
                .forEach(fault -> {
                    Map<String, Object> bad = new HashMap<>(row("b", payee, 1));
                    bad.put(fault.get(0), fault.get(1));
                    payout(treasury, false, List.of(good, bad)).blames("rows[1]." + fault.get(0));
                });
        payout(treasury, false, List.of()).blames("rows");
        payout(treasury, false, Collections.nCopies(1001, good)).blames("rows");
        assertThat(sql("select key from payout_row where wallet_id = ?", treasury.id()))
                .isEmpty();
    }

    @Test
    void theHeldRowsMakeOneRequestThatShowsEachAndCoversNoOtherPayment() {
        ServerWallet treasury = treasury();
        String stranger = stranger();
        String id = id(
                payout(treasury, false, List.of(row("a", stranger, 100), row("b", payee, 1), row("c", stranger, 200))));

        String approval = approvalOf(id);
        assertThat(sql("select description from approval where wallet_id = ?", treasury.id()))
                .singleElement()
                .asString()
                .contains(
                        "Make 2 payments, of 0.0003 TEST in all",
                        "0.0002 TEST to " + stranger,
                        key.id().toString());
        assertThat(chain.tokens(stranger)).isZero();

        vote(approval, "APPROVE");
        done(id);

        assertThat(states(id)).containsOnly("paid");
        assertThat(chain.tokens(stranger)).isEqualTo(300);
        assertThat(sql("select approval_id from audit_record where key_id = ? and not authorised", treasury.id()))
                .containsOnly(approval);
        assertThat(treasury.pay(stranger, 100).ok().get("state").asText()).isEqualTo("held");
    }

    @Test
    void anApprovedRowIsNotSentAtManyTimesItsFee() {
        ServerWallet treasury = treasury();
        String stranger = stranger();
        String id = id(payout(treasury, false, List.of(row("a", stranger, 100))));
        String approval = approvalOf(id);
        sql("update payout_row set held_fee = div(held_fee, 10) where payout_id = ?", id);

        vote(approval, "APPROVE");
        done(id);

        assertThat(key.get("/v1/payouts/" + id + "/rows")
                        .ok()
                        .at("/data/0/failure/message")
                        .asText())
                .contains("fee has risen");
        assertThat(chain.tokens(stranger)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"REJECT", "LOCK", "cancel", "revoke"})
    void heldRowsFailWhenTheirRequestEnds(String how) {
        ServerWallet treasury = treasury();
        String stranger = stranger();
        String id = id(payout(treasury, false, List.of(row("a", stranger, 100), row("b", stranger, 200))));
        String approval = approvalOf(id);

        switch (how) {
            case "cancel" ->
                key.call("POST", "/v1/payouts/" + id + "/cancel", null).ok();
            case "revoke" -> key.revoke();
            default -> vote(approval, how);
        }
        done(id);

        assertThat(states(id)).containsOnly("failed");
        assertThat(Guardian.vote(User.of("guarded"), linkOf(approval), "APPROVE")
                        .status())
                .isIn(404, 409);
        assertThat(rowEvents(treasury)).containsExactlyInAnyOrder("held a", "held b", "failed a", "failed b");
    }

    @Test
    void rowsWaitOutAnOutageAndThoseOfARevokedKeyAreNeverSent() {
        ServerWallet treasury = treasury();
        ServerKey leaked = ServerKey.of("guarded");
        around.trustlists().down(true);
        String honest = id(payout(treasury, false, List.of(row("a", payee, 1))));
        String stolen = id(payout(treasury.as(leaked), false, List.of(row("b", payee, 10))));
        Waiting.until(() -> assertThat(
                        sql("select id from payout where wallet_id = ? and failing_since is not null", treasury.id()))
                .hasSize(2));

        leaked.revoke();
        around.trustlists().down(false);
        done(honest);
        done(stolen);

        assertThat(states(stolen)).containsExactly("failed");
        assertThat(chain.tokens(payee)).isEqualTo(1);
    }

    @Test
    void cancellingAPayoutLeavesTheRowsThatOnlyAnotherNames() {
        ServerWallet treasury = treasury();
        String stranger = stranger();
        String both = id(payout(treasury, false, List.of(row("a", stranger, 100), row("b", stranger, 200))));
        String approval = approvalOf(both);
        String one = id(payout(treasury, false, List.of(row("a", stranger, 100))));

        key.call("POST", "/v1/payouts/" + one + "/cancel", null).ok();
        vote(approval, "APPROVE");
        done(both);

        assertThat(states(both)).containsExactly("failed", "paid");
        assertThat(chain.tokens(stranger)).isEqualTo(200);
    }

    @Test
    void aLockFailsRowsThatAreWaitingOutAnOutage() {
        ServerWallet treasury = treasury();
        String held = treasury.pay(stranger(), 1).ok().get("id").asText();
        around.trustlists().down(true);
        String id = id(payout(treasury, false, List.of(row("a", payee, 1))));

        vote(held, "LOCK");

        assertThat(states(id)).containsExactly("failed");
    }

    @Test
    void aRowThatKeepsFailingKeepsNoOtherFromTheApprovers() {
        ServerWallet treasury = treasury();
        String unlucky = payee.substring(2).toLowerCase(Locale.ROOT);
        chain.proxy()
                .intercept(
                        request -> request.toString().toLowerCase(Locale.ROOT).contains(unlucky)
                                ? Fault.dropRequest()
                                : Fault.pass());
        String id = id(payout(treasury, false, List.of(row("a", payee, 1))));
        Waiting.until(() -> assertThat(sql("select 1 from payout_row where payout_id = ? and attempts > 0", id))
                .isNotEmpty());
        // Added by hand, since rows that are tried together share their requests to the node.
        sql("""
                insert into payout_row (wallet_id, key, payout_id, place, network, recipient, token, amount, state, held_fee)
                select wallet_id, 'b', payout_id, 2, network, ?, token, 5, 'HELD', 1 from payout_row where payout_id = ?""", stranger(), id);

        Waiting.until(() -> assertThat(sql("select id from approval where wallet_id = ?", treasury.id()))
                .hasSize(1));

        assertThat(states(id)).containsExactly("waiting");
    }

    @Test
    void aRowThatCannotBeSentForADayFails() {
        around.trustlists().down(true);
        String id = id(payout(treasury(), false, List.of(row("a", payee, 1))));

        Waiting.until(() -> {
            sql("update payout set failing_since = now() - interval '25 hours' where id = ?", id);
            assertThat(states(id)).containsExactly("failed");
        });
    }

    @Test
    void aReorgTakesAnOutcomeBackUntilTheRowIsPaidAgain() {
        ServerWallet treasury = treasury();
        long before = chain.anvil().blockNumber();
        String id = id(payout(treasury, false, List.of(row("a", payee, 7))));
        done(id);

        chain.anvil().mine(5);
        chain.automine(false);
        chain.anvil().rpc("anvil_reorg", chain.anvil().blockNumber() - before, List.of());
        Waiting.until(() -> assertThat(states(id)).containsExactly("sending"));
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(states(id)).containsExactly("paid");
        });

        assertThat(chain.tokens(payee)).isEqualTo(7);
        assertThat(rowEvents(treasury)).containsExactly("paid a", "reorged a", "paid a");
    }

    @Test
    void anotherProjectSeesNoPayoutAndAReaderMakesNone() {
        ServerWallet treasury = treasury();
        String id = id(payout(treasury, false, List.of(row("a", payee, 1))));
        ServerKey outsider = ServerKey.of("sponsored");
        ServerKey reader = key.with(ServerScope.WALLETS_READ);

        assertThat(Stream.of(
                                outsider.get("/v1/payouts/" + id),
                                outsider.get("/v1/payouts/" + id + "/rows"),
                                outsider.get("/v1/payouts?wallet_id=" + treasury.id()),
                                outsider.call("POST", "/v1/payouts/" + id + "/cancel", null),
                                payout(treasury.as(outsider), false, List.of(row("b", payee, 1))))
                        .map(Reply::status))
                .containsOnly(404);
        assertThat(payout(treasury.as(reader), false, List.of(row("b", payee, 1)))
                        .status())
                .isEqualTo(403);
        assertThat(reader.get("/v1/payouts?wallet_id=" + treasury.id()).ok().findValuesAsText("id"))
                .containsExactly(id);
    }

    private ServerWallet treasury() {
        return ServerWallet.create(key, chain).funded(1000);
    }

    private String stranger() {
        String address = Chain.newAddress();
        around.trustlists().distrust(address);
        return address;
    }

    private Map<String, Object> row(String rowKey, String to, long amount) {
        return Map.of("key", rowKey, "to", to, "token", chain.token(), "amount", Long.toString(amount));
    }

    private static Reply payout(ServerWallet wallet, boolean sponsor, List<Map<String, Object>> rows) {
        return wallet.key()
                .post(wallet.path("/payouts"), Map.of("caip2", wallet.caip2(), "sponsor", sponsor, "rows", rows));
    }

    private static String id(Reply payout) {
        return payout.ok().get("id").asText();
    }

    private JsonNode done(String id) {
        Waiting.until(() -> {
            JsonNode payout = key.get("/v1/payouts/" + id).ok();
            assertThat(payout.get("done").asBoolean()).as("%s", payout).isTrue();
        });
        return key.get("/v1/payouts/" + id).ok();
    }

    private List<String> states(String id) {
        return key.get("/v1/payouts/" + id + "/rows").ok().findValuesAsText("state");
    }

    private String approvalOf(String id) {
        Supplier<List<String>> named =
                () -> key.get("/v1/payouts/" + id + "/rows").ok().findValuesAsText("approval_id");
        Waiting.until(() -> assertThat(named.get()).isNotEmpty());
        return named.get().get(0);
    }

    private void vote(String approval, String vote) {
        Guardian.vote(User.of("guarded"), linkOf(approval), vote).ok();
    }

    private List<String> rowEvents(ServerWallet wallet) {
        String prefix = "io.keystead.payout.row.";
        return events("keystead.transactions", wallet.id()).stream()
                .filter(event -> event.get("type").asText().startsWith(prefix))
                .map(event -> event.get("type").asText().substring(prefix.length()) + " "
                        + event.at("/data/key").asText())
                .toList();
    }
}
