package io.keystead.signing.activity;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.activity.Sending;
import io.keystead.platform.activity.SentPage;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SentActivityTest extends ServiceTest {
    @Test
    void everyAttemptOfASpedUpTransactionIsItsWalletsAndNoOthers() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        payment.reaches("sent");
        wallet.user().call("SpeedUpTransaction", Map.of("txnId", payment.id())).ok();
        Waiting.until(() -> {
            assertThat(payment.status().ok().get("hashes").size()).isGreaterThan(1);
            assertThat(chain.awaitPooled(wallet.address()).get("hash"))
                    .isNotEqualTo(payment.status().ok().at("/hashes/0"));
        });
        List<String> attempts = new ArrayList<>();
        payment.status().ok().get("hashes").forEach(hash -> attempts.add(hash.asText()));
        List<String> asked = new ArrayList<>(attempts);
        asked.add("0x" + "ab".repeat(32));

        assertThat(own(wallet, asked)).containsExactlyInAnyOrderElementsOf(attempts);
        String position = page(wallet, null, 5).entries().get(0).position();
        chain.anvil().mine(1);
        String mined = payment.lands();

        assertThat(own(wallet, asked)).containsExactlyInAnyOrderElementsOf(attempts);
        assertThat(own(richWallet(), asked)).isEmpty();
        assertThat(page(wallet, null, 5).entries()).singleElement().satisfies(entry -> {
            assertThat(entry.txnHash()).isEqualTo(mined).isNotEqualTo(attempts.get(0));
            assertThat(entry.position()).isEqualTo(position);
        });
    }

    @Test
    void aCancelledTransactionShowsWhatItsEmptyReplacementCost() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());
        wallet.user().call("CancelTransaction", Map.of("txnId", payment.id())).ok();
        Waiting.until(
                () -> assertThat(chain.awaitPooled(wallet.address()).get("to").asText())
                        .isEqualToIgnoringCase(wallet.address()));
        String replacement = chain.awaitPooled(wallet.address()).get("hash").asText();
        chain.anvil().mine(1);
        payment.fails();

        SentPage.Entry entry = page(wallet, null, 1).entries().get(0);
        assertThat(entry.txnHash()).isNull();
        assertThat(entry.sending().status()).isEqualTo("cancelled");
        assertThat(entry.sending().fee().paid())
                .isEqualTo(Chain.ETHER.subtract(wallet.balance()).toString());
        assertThat(own(wallet, List.of(replacement))).containsExactly(replacement);
    }

    @Test
    void anOrderThatAStrangerSubmittedIsKnownByThatHash() {
        TestWallet wallet = richWallet();
        wallet.pay("relayer", payee, 0).lands();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 3);
        Waiting.until(() -> assertThat(chain.pooled()).isNotEmpty());
        chain.mineAs(
                chain.anvil().fundedAccount(),
                wallet.address(),
                chain.pooled().get(0).get("input").asText());
        String hash = payment.lands();

        assertThat(own(wallet, List.of(hash))).containsExactly(hash);
        assertThat(page(wallet, null, 1).entries().get(0).sending().fee().payer())
                .isEqualTo(Sending.Payer.PROJECT);
    }

    @Test
    void aPageGoesOnAcrossEqualTimesAndNamesWhatSharesItsChainTransactions() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.pay("relayer", payee, 1);
        payment.lands();
        wallet.quote("relayer", payee, 2);
        sql("""
                insert into txn select copied.*
                from txn, generate_series(1, 4) n,
                    json_populate_record(txn, json_build_object('id', md5(txn.id::text || n))) copied
                where txn.id = ?""", payment.id());

        List<SentPage.Entry> all = page(wallet, null, 10).entries();
        SentPage middle = page(wallet, all.get(1).position(), 2);

        assertThat(all).as("all but the quote").hasSize(5);
        assertThat(ids(middle.entries())).isEqualTo(ids(all.subList(1, 3)));
        assertThat(ids(middle.others())).isEqualTo(ids(List.of(all.get(0), all.get(3), all.get(4))));
    }

    @Test
    void hashesAreReadWithoutLeadingZerosAndNeverFromAContractsWords() {
        String progress = Json.text(Map.of(
                "mined", Map.of("hash", "0x00c0"),
                "failure", Map.of("message", "\u0000 \"hash\":\"0xbad\" \"hashes\":[\"0xbad\"]"),
                "tracking", Map.of("signed", Map.of("hashes", List.of("0xa0", "0x000b0")))));

        assertThat(sql("select unnest(hashes_in(?))", progress)).containsExactly("a0", "b0", "c0");
        assertThat(sql("select unnest(hashes_in(?))", "{}")).isEmpty();
    }

    @Test
    void aSessionAndAnotherUserAreRefused() {
        TestWallet wallet = wallet("sponsored").funded(Chain.ETHER);

        ask(wallet.session("0xsession", payee), null, 1).refused(401, 7007, "CALL_NOT_ALLOWED");
        assertThat(ask(wallet.as(richWallet().user()), null, 0)
                        .body()
                        .get("reason")
                        .asText())
                .isEqualTo("WALLET_NOT_FOUND");
    }

    private static List<UUID> ids(List<SentPage.Entry> entries) {
        return entries.stream().map(entry -> entry.sending().txnId()).toList();
    }

    private static Reply ask(TestWallet wallet, @Nullable String from, int size) {
        return wallet.user()
                .post("/internal/activity/sent", Json.text(new SentPage.Request(wallet.id(), null, from, size)));
    }

    private static SentPage page(TestWallet wallet, @Nullable String from, int size) {
        return Json.readTrusted(ask(wallet, from, size).ok().toString(), SentPage.class);
    }

    private static List<String> own(TestWallet wallet, List<String> hashes) {
        String asked = Json.text(new SentPage.Hashes(UUID.fromString(wallet.id()), hashes));
        return Json.readTrusted(
                        wallet.user().post("/internal/activity/own", asked).ok().toString(), SentPage.Hashes.class)
                .hashes();
    }
}
