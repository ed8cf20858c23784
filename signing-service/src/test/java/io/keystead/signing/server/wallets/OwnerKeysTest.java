package io.keystead.signing.server.wallets;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.server.wallets.OwnerKeyPair.Captured;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnerKeysTest extends ServiceTest {
    private static final String QUORUMS = "/v1/key_quorums";
    private static final Map<String, Object> HELLO =
            Map.of("method", "personal_sign", "params", Map.of("message", "Hello"));

    private final ServerKey key = ServerKey.of("guarded");
    private final OwnerKeyPair first = OwnerKeyPair.create();
    private final OwnerKeyPair second = OwnerKeyPair.create();
    private final OwnerKeyPair third = OwnerKeyPair.create();
    private ServerWallet wallet;
    private String quorum;

    @BeforeEach
    void makeAWalletThatTwoOfThreeKeysOwn() {
        sql("update approval set created_at = now() - interval '2 hours' where project_id = 'guarded'");
        List<String> keys = List.of(first.publicKey(), second.compressedPem(), third.publicKey());
        quorum = key.post(QUORUMS, Map.of("public_keys", keys, "authorization_threshold", 2))
                .ok()
                .get("id")
                .asText();
        wallet = ServerWallet.create(key, chain).funded(100);
        key.call("PATCH", wallet.path(""), Map.of("owner_id", quorum)).ok();
    }

    @Test
    void oneKeyCountsOnceHoweverItIsWrittenOrHowOftenItSigns() {
        unsigned(hello().send());
        unsigned(hello().signedBy(first, first).send());
        unsigned(hello().signedBy(first, OwnerKeyPair.create()).send());
        hello().signedBy(third, second).send().ok();

        key.post(QUORUMS, Map.of("public_keys", List.of(first.publicKey(), first.compressedPem())))
                .blames("public_keys[1]");
        key.post(
                        QUORUMS,
                        Map.of(
                                "public_keys",
                                List.of(OwnerKeyPair.on("secp384r1").publicKey())))
                .blames("public_keys[0]");
        key.post(QUORUMS, Map.of("public_keys", List.of(first.publicKey()), "authorization_threshold", 0))
                .blames("authorization_threshold");
    }

    @Test
    void aSignatureCoversTheWalletTheBodyTheExpiryAndTheIdempotencyKey() {
        ServerWallet other = ServerWallet.create(key, chain);
        key.call("PATCH", other.path(""), Map.of("owner_id", quorum)).ok();
        Captured signed = hello().signedBy(first, second);

        unsigned(signed.to(other.path("/rpc"), HELLO).send());
        unsigned(signed.to(signed.path(), Map.of("method", "personal_sign", "params", Map.of("message", "Bye")))
                .send());
        unsigned(signed.expiring(hello().expiry()).send());
        unsigned(signed.send(0, "another"));
        signed.expiring(null).send().blames("privy-request-expiry");
        hello().expiring("1000").signedBy(first, second).send().blames("privy-request-expiry");
        signed.send().ok();
    }

    @Test
    void aNumberThatCanonicalJsonWouldRoundIsRefused() {
        Map<String, Object> body =
                Map.of("method", "personal_sign", "params", Map.of("message", new BigInteger("9007199254740993")));

        Captured.of(key, "POST", wallet.path("/rpc"), body)
                .signedBy(first, second)
                .send()
                .blames("body");
    }

    @Test
    void paymentsPayoutsAndSweepsNeedTheOwnersToo() {
        Map<String, String> row = Map.of("key", "a", "to", payee, "token", chain.token(), "amount", "1");
        Map<String, Object> sweep = Map.of(
                "caip2", wallet.caip2(), "token", chain.token(), "to", payee, "wallet_ids", List.of(wallet.id()));

        unsigned(wallet.pay(payee, 1));
        unsigned(key.post(wallet.path("/payouts"), Map.of("caip2", wallet.caip2(), "rows", List.of(row))));
        assertThat(key.post("/v1/sweeps", sweep)
                        .ok()
                        .at("/data/0/failure/reason")
                        .asText())
                .isEqualTo("AUTH_FAILED");
    }

    @Test
    void aSignedRequestThatWasRefusedCannotBeReplayedOnceItWouldSucceed() {
        String invoice = UUID.randomUUID().toString();
        Map<String, String> transfer = Map.of("to", payee, "token", chain.token(), "amount", "1");
        Map<String, String> payment = new HashMap<>(transfer);
        payment.put("caip2", wallet.caip2());
        Map<String, String> row = new HashMap<>(transfer);
        row.put("key", "a");
        Map<String, Object> send = Map.of(
                "method", "eth_sendTransaction",
                "caip2", wallet.caip2(),
                "params", Map.of("transaction", Map.of("to", payee, "value", "0x1")));
        List<Captured> requests = Stream.of(
                        Captured.of(key, "POST", wallet.path("/payments"), payment),
                        Captured.of(key, "POST", wallet.path("/rpc"), send),
                        Captured.of(
                                key,
                                "POST",
                                wallet.path("/payouts"),
                                Map.of("caip2", wallet.caip2(), "rows", List.of(row))))
                .map(request -> request.signedWithKey(invoice + request.expiry(), first, second))
                .toList();
        sql("insert into wallet_guard (wallet_id, locked_by_operator) values (?, true)", wallet.id());
        requests.forEach(request -> request.send(0, invoice + request.expiry()).refused(401, 7007, "WALLET_LOCKED"));

        sql("update wallet_guard set locked_by_operator = false where wallet_id = ?", wallet.id());

        requests.forEach(request -> request.send(0, invoice + request.expiry()).refused(412, 7206, "NONCE_REJECTED"));
        Captured fresh =
                Captured.of(key, "POST", wallet.path("/payments"), payment).signedWithKey(invoice, first, second);
        assertThat(fresh.send(0, invoice).ok().get("id"))
                .isEqualTo(fresh.send(1, invoice).ok().get("id"));
    }

    @Test
    void aCapturedChangeCannotUndoALaterOne() {
        String path = QUORUMS + "/" + quorum;
        Captured loosening = Captured.of(key, "PATCH", path, Map.of("authorization_threshold", 1));
        unsigned(loosening.signedBy(first).send());
        loosening.signedBy(first, second).send().ok();
        Captured.of(key, "PATCH", path, Map.of("authorization_threshold", 2))
                .signedBy(third)
                .send()
                .ok();

        loosening.signedBy(first, second).attempt(1).refused(412, 7206, "NONCE_REJECTED");
        assertThat(key.get(path).ok().get("authorization_threshold").asInt()).isEqualTo(2);
        assertThat(events("keystead.wallets", quorum))
                .extracting(event -> event.at("/data/threshold").asInt())
                .containsExactly(1, 2);
    }

    @Test
    void onlyThePresentOwnersChangeTheOwnerAndNotTwiceWithOneRequest() {
        Captured release = Captured.of(key, "PATCH", wallet.path(""), Collections.singletonMap("owner", null));
        Captured deletion = Captured.of(key, "DELETE", QUORUMS + "/" + quorum, null);
        unsigned(release.send());
        unsigned(deletion.send());
        assertThat(deletion.signedBy(first, second).send().status()).isEqualTo(409);
        Captured handOver = Captured.of(
                        key, "PATCH", wallet.path(""), Map.of("owner", Map.of("public_key", first.publicKey())))
                .signedBy(first, second);

        handOver.send().ok();
        unsigned(hello().signedBy(second, third).send());
        Captured.of(key, "PATCH", wallet.path(""), Map.of("owner_id", quorum))
                .signedBy(first)
                .send()
                .ok();

        handOver.send().refused(412, 7206, "NONCE_REJECTED");
        assertThat(key.get(wallet.path("")).ok().get("owner_id").asText()).isEqualTo(quorum);
    }

    @Test
    void theApproversRemoveAnOwnerEvenFromAWalletThatTheyHaveLocked() {
        sql("insert into wallet_guard (wallet_id, locked_by_guardian) values (?, true)", wallet.id());
        Reply asked = key.call("POST", wallet.path("/owner_removal"), null);
        String approval = asked.ok().get("id").asText();

        assertThat(asked.body().has("effective_at"))
                .as("goes through by waiting")
                .isFalse();
        unsigned(key.call("POST", wallet.path("/unlock"), null));
        Guardian.vote(User.of("guarded"), linkOf(approval), "APPROVE").ok();
        Waiting.until(() -> assertThat(approvalState(approval)).isEqualTo("used"));

        assertThat(key.get(wallet.path("")).ok().get("owner_id").isNull()).isTrue();
        assertThat(events("keystead.wallets", wallet.id()))
                .filteredOn(event -> event.get("type").asText().equals("io.keystead.wallet.owner.changed"))
                .extracting(event -> event.at("/data/ownerId").asText())
                .containsExactly(quorum, "");
        key.call("POST", wallet.path("/unlock"), null).ok();
    }

    private Captured hello() {
        return Captured.of(key, "POST", wallet.path("/rpc"), HELLO);
    }

    private static void unsigned(Reply reply) {
        reply.refused(401, 7201, "AUTH_FAILED");
    }
}
