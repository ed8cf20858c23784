package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ListingTest extends ServiceTest {
    @Test
    void pagesMissAndRepeatNoneThoughTimesTieAndTransactionsArriveOrAreReleased() {
        String stranger = Chain.newAddress();
        around.trustlists().distrust(stranger);
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment held = wallet.pay("native", stranger, 1);
        Payment paid = wallet.pay("native", payee, 1);
        paid.lands();
        copy(paid, 28);
        List<String> all = sql("select id from txn where wallet_id = ?", wallet.id());

        JsonNode page =
                wallet.call("ListTransactions", "page", Map.of("limit", 10)).ok();
        Guardian.vote(wallet.user(), linkOf(held.id()), "APPROVE").ok();
        held.lands();
        JsonNode recent = wallet.call("ListTransactions").ok();
        wallet.pay("native", payee, 2).lands();
        List<List<String>> pages = new ArrayList<>(List.of(ids(page)));
        while (page.get("page").has("cursor")) {
            page = wallet.call("ListTransactions", "page", page.get("page")).ok();
            pages.add(ids(page));
        }

        assertThat(pages).extracting(List::size).containsExactly(10, 10, 10);
        assertThat(pages.stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(all)
                .endsWith(held.id());
        assertThat(ids(recent)).hasSize(25).startsWith(held.id());
        assertThat(recent.has("page")).isFalse();
    }

    @Test
    void eachFilterFindsItsTransactions() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 10);
        String tokenHolder = Chain.newAddress();
        Payment keyed = new Payment(
                wallet.user(),
                wallet.call("PrepareEthereumTransaction", "to", payee, "value", "1", "idempotencyKey", "order-1")
                        .ok());
        String hash = keyed.executed().lands();
        String transfer = Chain.calldata("transfer(address,uint256)", tokenHolder, 10);
        Payment tokens = wallet.quote("native", chain.token(), 0, transfer);
        Payment failed = wallet.quote("native", chain.token(), 0, transfer);
        tokens.executed().lands();
        failed.executed().fails();
        Payment ofApp = session(wallet).pay("native", payee, 1);
        ofApp.lands();
        wallet.quote("native", payee, 1);
        JsonNode entries =
                wallet.call("ListTransactions", "page", Map.of()).ok().get("transactions");
        String third = entries.get(1).get("preparedAt").asText();

        assertThat(entries.get(3).get("idempotencyKey").asText()).isEqualTo("order-1");
        assertFinds(wallet, Map.of("states", List.of()), ofApp, failed, tokens, keyed);
        assertFinds(wallet, Map.of("states", List.of(" Failed", "held")), failed);
        assertFinds(wallet, Map.of("since", third), ofApp, failed);
        assertFinds(wallet, Map.of("until", third), tokens, keyed);
        assertFinds(wallet, Map.of("address", payee.toLowerCase(Locale.ROOT)), ofApp, keyed);
        assertFinds(wallet, Map.of("address", tokenHolder, "states", List.of("executed")), tokens);
        assertFinds(wallet, Map.of("txnHash", hash.toUpperCase(Locale.ROOT)), keyed);
        assertFinds(wallet, Map.of("idempotencyKey", "order-1"), keyed);
        assertFinds(wallet, Map.of("idempotencyKey", "order-%"));
        assertFinds(wallet, Map.of("bySession", true), ofApp);
        assertFinds(wallet, Map.of("bySession", false), failed, tokens, keyed);
    }

    @Test
    void anEntryShowsAllThatTheStatusDoes() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.pay("native", payee, 1);
        JsonNode status = payment.reaches("executed");

        JsonNode entry = wallet.call("ListTransactions").ok().at("/transactions/0");

        assertThat(status.fieldNames()).toIterable().contains("nonce", "hashes", "fee", "final");
        status.forEachEntry(
                (field, value) -> assertThat(entry.get(field)).as(field).isEqualTo(value));
    }

    @Test
    void aSearchOfALongHistoryGoesOnOverPages() {
        TestWallet wallet = richWallet();
        Payment wanted = wallet.pay("native", payee, 1);
        Payment other = wallet.pay("native", Chain.newAddress(), 1);
        other.lands();
        wanted.lands();
        copy(other, TransactionPages.MAX_SEARCHED - 1);
        try {
            Map<String, String> filter = Map.of("address", payee);
            JsonNode first = wallet.call("ListTransactions", "filter", filter).ok();
            JsonNode second = wallet.call("ListTransactions", "filter", filter, "page", first.get("page"))
                    .ok();

            assertThat(ids(first)).isEmpty();
            assertThat(ids(second)).containsExactly(wanted.id());
            assertThat(second.get("page").has("cursor")).isFalse();
            assertThat(ids(wallet.call("ListTransactions", "page", Map.of("limit", 5000))
                            .ok()))
                    .hasSize(100);
        } finally {
            sql("delete from txn where wallet_id = ? and id not in (?, ?)", wallet.id(), wanted.id(), other.id());
        }
    }

    @Test
    void badInputNamesItsFieldAndOnlyTheOwnerLists() {
        TestWallet wallet = richWallet();
        Map.of(
                        "filter.states[1]", Map.of("states", List.of("sent", "quoted")),
                        "filter.since", Map.of("since", "yesterday"),
                        "filter.until", Map.of("until", "+999999-01-01T00:00:00Z"),
                        "filter.address", Map.of("address", "0x12.*"),
                        "filter.txnHash", Map.of("txnHash", "0x(("),
                        "filter.idempotencyKey", Map.of("idempotencyKey", "a\0"))
                .forEach((field, filter) ->
                        wallet.call("ListTransactions", "filter", filter).blames(field));
        for (String cursor : List.of("7", "x_" + wallet.id(), "9".repeat(18) + "_" + wallet.id(), "1_2")) {
            wallet.call("ListTransactions", "page", Map.of("cursor", cursor)).blames("page.cursor");
        }
        wallet.as(User.of("sponsored"))
                .call("ListTransactions", "page", Map.of())
                .refused(404, 7300, "WALLET_NOT_FOUND");
        session(wallet).call("ListTransactions", "page", Map.of()).refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    private static void assertFinds(TestWallet wallet, Map<String, ?> filter, Payment... expected) {
        assertThat(ids(wallet.call("ListTransactions", "filter", filter).ok()))
                .as("%s", filter)
                .isEqualTo(List.of(expected).stream().map(Payment::id).toList());
    }

    private static List<String> ids(JsonNode listing) {
        return listing.get("transactions").findValuesAsText("txnId");
    }

    /** Copies that differ only in their ids, and so were all prepared in the same microsecond. */
    private void copy(Payment payment, int times) {
        sql("""
                insert into txn select copied.*
                from txn, generate_series(1, %d) n,
                    json_populate_record(txn, json_build_object('id', md5(txn.id::text || n))) copied
                where txn.id = ?""".formatted(times), payment.id());
    }

    private TestWallet session(TestWallet wallet) {
        return wallet.session("0xsession", payee);
    }
}
