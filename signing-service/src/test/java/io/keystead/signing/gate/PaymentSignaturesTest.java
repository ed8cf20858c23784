package io.keystead.signing.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** EIP-3009 payments by SignTypedData. Each session here may transfer 100 base units of the token in any hour, to the payee. */
@QuarkusTest
class PaymentSignaturesTest extends ServiceTest {
    private static final String TRANSFER = "transfer(address,uint256)";
    private static final String TYPE = "TransferWithAuthorization";
    private static final AtomicInteger NONCES = new AtomicInteger();

    @Test
    void aSessionsPaymentIsCountedOnceAndSharesItsLimitWithTransfers() {
        TestWallet app = session(wallet("sponsored"));
        chain.mint(app.address(), 1000);
        ObjectNode payment = payment(app.address(), payee, 60);

        String signature = sign(app, payment).ok().get("signature").asText();

        assertThat(Secp256k1.recover(TypedData.parse(payment).digest(), Signature.parse(Bytes.parse(signature))))
                .contains(Address.parse(app.address()));
        assertThat(sign(app, payment).ok().get("signature").asText()).isEqualTo(signature);
        assertThat(spent(app)).isEqualTo(60);
        refused(app.prepare("relayer", chain.token(), 0, Chain.calldata(TRANSFER, payee, 41)));
        assertThat(refused(pay(app, 41)).message()).contains("past its limit");
        pay(app, 40).ok();
    }

    @Test
    void aSessionSignsNothingThatDiffersFromSuchAPayment() {
        TestWallet app = session(wallet("unsponsored"));
        long now = Instant.now().getEpochSecond();
        Map<String, Consumer<ObjectNode>> changes = new LinkedHashMap<>();
        changes.put("another payer", data -> part(data, "/message").put("from", Chain.newAddress()));
        changes.put("another payee", data -> part(data, "/message").put("to", Chain.newAddress()));
        changes.put("expired", data -> part(data, "/message").put("validBefore", now - 1));
        changes.put("valid for long", data -> part(data, "/message").put("validBefore", now + 700));
        changes.put("valid for ever", data -> part(data, "/message").put("validBefore", "0x" + "f".repeat(64)));
        changes.put(
                "valid past 64 bits",
                data -> part(data, "/message").put("validBefore", "0x1%016x".formatted(now + 60)));
        changes.put("another token", data -> part(data, "/domain").put("verifyingContract", Chain.newAddress()));
        changes.put("its own account", data -> part(data, "/domain").put("verifyingContract", app.address()));
        changes.put("another chain", data -> part(data, "/domain").put("chainId", 1));
        changes.put("no chain", data -> part(data, "/domain").remove("chainId"));
        changes.put("no token", data -> part(data, "/domain").remove("verifyingContract"));
        changes.put("a salt", data -> part(data, "/domain").put("salt", "0x" + "1".repeat(64)));
        changes.put("an unsigned chain", data -> declareDomain(data).remove(2));
        changes.put("an unsigned token", data -> declareDomain(data).remove(3));
        changes.put("a token as text", data -> ((ObjectNode) declareDomain(data).get(3)).put("type", "string"));
        changes.put("an unsigned value", data -> fields(data).remove(2));
        changes.put("an unsigned end", data -> fields(data).remove(4));
        changes.put("a narrower value", data -> ((ObjectNode) fields(data).get(2)).put("type", "uint128"));
        changes.put("another order", data -> fields(data).add(fields(data).remove(0)));
        changes.put("one more field", data -> {
            fields(data).addObject().put("name", "memo").put("type", "string");
            part(data, "/message").put("memo", "");
        });
        changes.put("another type", data -> {
            part(data, "/types").set("ReceiveWithAuthorization", fields(data));
            data.put("primaryType", "ReceiveWithAuthorization");
        });
        changes.put("only the domain", data -> data.put("primaryType", "EIP712Domain"));

        changes.forEach((name, change) -> {
            ObjectNode data = payment(app.address(), payee, 1);
            change.accept(data);
            assertThat(sign(app, data).body().path("reason").asText()).as(name).isEqualTo("CALL_NOT_ALLOWED");
        });

        assertThat(sql("select kind from audit_record where key_id = ?", app.id()))
                .isEmpty();
        ObjectNode respelled = payment(app.address().toLowerCase(Locale.ROOT), payee, 1);
        declareDomain(respelled);
        part(respelled, "/message")
                .put("value", "0x07")
                .put("validBefore", now + 600)
                .put("unsigned", 1);
        sign(app, respelled).ok();
        assertThat(spent(app)).isEqualTo(7);
    }

    @Test
    void aPaymentNeedsTheMethodALimitAndTheSessionsOwnWalletAndNetwork() {
        TestWallet wallet = wallet("unsponsored");
        TestWallet sibling = wallet.user().newWallet(chain);

        assertThat(refused(pay(session(wallet, "approve(address,uint256)", chain.token()), 1))
                        .message())
                .contains("may not call transfer");
        assertThat(refused(pay(session(wallet, TRANSFER, "native"), 1)).message())
                .contains("no limit");
        TestWallet app = session(wallet);
        refused(pay(sibling.as(app.user()), 1));
        ObjectNode elsewhere = payment(app.address(), payee, 1);
        part(elsewhere, "/domain").put("chainId", 31338);
        refused(app.call("SignTypedData", "network", "31338", "typedData", elsewhere));
    }

    @Test
    void parallelPaymentsCannotPassTheLimit() {
        TestWallet app = session(wallet("unsponsored"));

        List<Integer> statuses = inParallel(16, i -> pay(app, 30).status());

        assertThat(statuses)
                .containsOnly(200, 401)
                .filteredOn(status -> status == 200)
                .hasSize(3);
        assertThat(spent(app)).isEqualTo(90);
    }

    @Test
    void aPaymentCountsUntilOnePeriodAfterItHasExpired() {
        TestWallet app = session(wallet("unsponsored"));
        pay(app, 100).ok();

        age(app, "63 minutes");
        refused(pay(app, 1));
        age(app, "3 minutes");
        pay(app, 100).ok();
    }

    @Test
    void aSessionThatIsLockedOrRevokedSignsNothingNotEvenAgain() {
        TestWallet locked = session(wallet("sponsored"));
        ObjectNode signed = payment(locked.address(), payee, 1);
        sign(locked, signed).ok();
        sql("insert into wallet_guard (wallet_id, locked) values (?, true)", locked.id());
        sign(locked, signed).refused(401, 7007, "WALLET_LOCKED");

        TestWallet revoked = session(wallet("sponsored"));
        around.trustlists()
                .beforeNextAnswer(() -> sql("update session set ended_at = now() where wallet_id = ?", revoked.id()));
        assertThat(refused(pay(revoked, 1)).message()).contains("revoked");
    }

    @Test
    void anApprovalNamesThePaymentAndServesOneAuthorization() {
        around.trustlists().distrust(payee);
        TestWallet device = wallet("guarded");
        String approval = asked(pay(device, 5));
        assertThat(asked(pay(device, 5))).isEqualTo(approval);
        Guardian.vote(device.user(), linkOf(approval), "APPROVE").ok();

        ObjectNode lasting = payment(device.address(), payee, 5);
        part(lasting, "/message").put("validBefore", Instant.now().getEpochSecond() + 3600);
        ObjectNode ofAnotherToken = payment(device.address(), payee, 5);
        part(ofAnotherToken, "/domain").put("verifyingContract", Chain.newAddress());
        String stranger = Chain.newAddress();
        around.trustlists().distrust(stranger);
        asked(sign(device, lasting));
        asked(sign(device, ofAnotherToken));
        asked(sign(device, payment(device.address(), stranger, 5)));
        asked(pay(device, 6));
        asked(pay(session(device), 5));

        List<ObjectNode> tries = inParallel(6, i -> payment(device.address(), payee, 5));
        List<Integer> statuses = inParallel(6, i -> sign(device, tries.get(i)).status());
        assertThat(statuses).containsOnlyOnce(200);
        assertThat(approvalState(approval)).isEqualTo("used");
        sign(device, tries.get(statuses.indexOf(200))).ok();
    }

    @Test
    void aServerKeysApprovalMatchesAFreshNonceToo() {
        around.trustlists().distrust(payee);
        ServerWallet wallet = ServerWallet.create(ServerKey.of("guarded"), chain);
        Supplier<Reply> paying = () -> {
            ObjectNode data = payment(wallet.address(), payee, 5);
            data.set("primary_type", data.remove("primaryType"));
            return wallet.key()
                    .post(
                            wallet.path("/rpc"),
                            Map.of("method", "eth_signTypedData_v4", "params", Map.of("typed_data", data)));
        };

        assertThat(paying.get().body().toString()).contains("APPROVAL_REQUIRED");
        String approval =
                sql("select id from approval where wallet_id = ?", wallet.id()).get(0);
        Guardian.vote(wallet("guarded").user(), linkOf(approval), "APPROVE").ok();

        paying.get().ok();
        assertThat(paying.get().body().toString()).contains("APPROVAL_REQUIRED");
    }

    @Test
    void theTrustlistsJudgeASessionsPaymentsUntilTheGuardiansApproveTheSession() {
        around.trustlists().distrust(payee);
        TestWallet app = session(wallet("guarded"));
        String session = app.user().caller().scope().sessionId().toString();

        refused(pay(app, 101));
        assertThat(sql("select id from approval where wallet_id = ?", app.id())).containsExactly(session);
        String approval = asked(pay(app, 30));
        assertThat(spent(app)).isZero();
        Guardian.vote(app.user(), linkOf(approval), "APPROVE").ok();
        pay(app, 30).ok();

        Guardian.vote(app.user(), linkOf(session), "APPROVE").ok();
        Waiting.until(() -> assertThat(approvalState(session)).isEqualTo("used"));
        pay(app, 70).ok();
        refused(pay(app, 1));
    }

    @Test
    void aSessionsUnsafePaymentDrawsOnTheAllowanceAsWell() {
        around.trustlists().price(payee, chain.token().toLowerCase(Locale.ROOT), 60);
        TestWallet wallet = wallet("allowing");
        TestWallet app = session(wallet);

        pay(app, 60).ok();

        assertThat(spent(app)).isEqualTo(60);
        assertThat(wallet.call("GetAllowances").ok().findValuesAsText("used")).containsExactly("60", "0");
        asked(pay(session(wallet), 60));
    }

    private TestWallet session(TestWallet wallet) {
        return session(wallet, TRANSFER, chain.token());
    }

    private TestWallet session(TestWallet wallet, String method, String limited) {
        JsonNode granted = wallet.call(
                        "GrantSession",
                        "credentialId",
                        "0xsession",
                        "expiresAt",
                        Instant.now().plusSeconds(600),
                        "allowedMethods",
                        List.of(Map.of("contract", chain.token(), "selector", method)),
                        "spendLimits",
                        List.of(Map.of("token", limited, "amount", "100", "period", "1h")),
                        "recipients",
                        List.of(payee))
                .ok();
        UUID session = UUID.fromString(granted.at("/session/id").asText());
        return wallet.as(wallet.user().scoped(new Scope(UUID.fromString(wallet.id()), chain.id(), session)));
    }

    /** It has a new nonce, and is valid for five minutes. */
    private ObjectNode payment(String from, String to, long value) {
        String document = """
                {"domain": {"name": "Test", "version": "2", "chainId": 31337, "verifyingContract": "%s"},
                 "primaryType": "TransferWithAuthorization",
                 "types": {"TransferWithAuthorization": [{"name": "from", "type": "address"}, {"name": "to", "type": "address"},
                    {"name": "value", "type": "uint256"}, {"name": "validAfter", "type": "uint256"},
                    {"name": "validBefore", "type": "uint256"}, {"name": "nonce", "type": "bytes32"}]},
                 "message": {"from": "%s", "to": "%s", "value": %d, "validAfter": 0, "validBefore": %d, "nonce": "0x%064x"}}""".formatted(
                        chain.token(), from, to, value, Instant.now().getEpochSecond() + 300, NONCES.incrementAndGet());
        return Json.readTrusted(document, ObjectNode.class);
    }

    private static ObjectNode part(ObjectNode data, String pointer) {
        return (ObjectNode) data.at(pointer);
    }

    private static ArrayNode fields(ObjectNode data) {
        return (ArrayNode) data.at("/types/" + TYPE);
    }

    private static ArrayNode declareDomain(ObjectNode data) {
        ArrayNode fields = part(data, "/types").putArray("EIP712Domain");
        fields.addObject().put("name", "name").put("type", "string");
        fields.addObject().put("name", "version").put("type", "string");
        fields.addObject().put("name", "chainId").put("type", "uint256");
        fields.addObject().put("name", "verifyingContract").put("type", "address");
        return fields;
    }

    private Reply pay(TestWallet payer, long value) {
        return sign(payer, payment(payer.address(), payee, value));
    }

    private static Reply sign(TestWallet payer, JsonNode data) {
        return payer.call("SignTypedData", "typedData", data);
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

    private static long spent(TestWallet app) {
        return app.user()
                .call("GetSession", Map.of())
                .ok()
                .at("/scope/spendLimits/0/spent")
                .asLong();
    }

    private void age(TestWallet app, String interval) {
        sql(
                "update session_charge set counted_from = counted_from - ?::interval where session_id = ?",
                interval,
                app.user().caller().scope().sessionId().toString());
    }
}
