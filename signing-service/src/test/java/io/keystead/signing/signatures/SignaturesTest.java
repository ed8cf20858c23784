package io.keystead.signing.signatures;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignaturesTest extends ServiceTest {
    private TestWallet wallet;

    @BeforeEach
    void createWallet() {
        wallet = wallet("sponsored");
    }

    @Test
    void messagesAreSignedOverTheHashesOfOtherImplementations() throws IOException {
        assertThat(vectors("messages"))
                .isNotEmpty()
                .allSatisfy(
                        vector -> assertSigned(wallet.call("SignMessage", "message", vector.get("message")), vector));
    }

    @Test
    void typedDataIsSignedOverTheHashesOfOtherImplementations() throws IOException {
        assertThat(vectors("typed-data")).isNotEmpty().allSatisfy(vector -> {
            String network = vector.at("/typedData/domain/chainId").asText("1");
            Reply reply = wallet.call("SignTypedData", "typedData", vector.get("typedData"), "network", network);
            if (network.equals("5")) {
                reply.blames("network");
            } else if (vector.path("reject").asBoolean()) {
                assertThat(reply.status()).isEqualTo(400);
                assertThat(reply.body().at("/details/field").asText()).startsWith("typedData.");
            } else {
                assertSigned(reply, vector);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                1, 11155111, 137, 80002, 42161, 421614, 10, 11155420, 8453, 84532, 56, 97, 42170, 43114, 43113, 747474
            })
    void everyNetworkOfTheSdkSignsWithoutANode(int chainId) {
        JsonNode data = note(chainId, payee);
        String signature = wallet.call("SignTypedData", "network", "" + chainId, "typedData", data)
                .ok()
                .get("signature")
                .asText();

        assertThat(isValid("TypedData", Map.of("walletId", wallet.id(), "typedData", data, "signature", signature)))
                .isTrue();
    }

    @Test
    void typedDataForAnotherChainOrForTheWalletItselfIsRefused() {
        wallet.call("SignTypedData", "typedData", note(1, payee)).blames("typedData.domain.chainId");
        wallet.call("SignTypedData", "typedData", note(31337, wallet.address())).refused(401, 7007, "CALL_NOT_ALLOWED");
        wallet.prepare("native", wallet.address(), 0, "0x12345678").refused(401, 7007, "CALL_NOT_ALLOWED");
        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    @Test
    void aSignatureHasItsAuditRecordAndEventButTheyHoldNeitherItNorTheText() {
        String signature = sign("a bearer token");

        assertThat(sql(
                        "select kind || ' ' || credential_id || ' ' || encode(digest, 'hex') from audit_record where key_id = ?",
                        wallet.id()))
                .containsExactly(
                        "message 0xcredential " + HexFormat.of().formatHex(PersonalMessage.digest("a bearer token")));
        assertThat(events("keystead.signatures", wallet.id()))
                .singleElement()
                .asString()
                .doesNotContain("bearer", signature.substring(2, 66));
    }

    @Test
    void inASharedCommitEachWalletGetsItsOwnKeyAndALockedOneGetsNone() {
        TestWallet other = wallet("sponsored");

        sign("while it was not locked");
        sql("insert into wallet_guard (wallet_id, locked) values (?, true)", wallet.id());
        List<TestWallet> turns = List.of(wallet, other, wallet("sponsored"));

        List<Reply> replies = inParallel(48, i -> turns.get(i % 3).call("SignMessage", "message", "m" + i));

        for (int i = 0; i < replies.size(); i++) {
            if (i % 3 == 0) {
                replies.get(i).refused(401, 7007, "WALLET_LOCKED");
            } else {
                Signature signature = Signature.parse(
                        Bytes.parse(replies.get(i).ok().get("signature").asText()));
                assertThat(Secp256k1.recover(PersonalMessage.digest("m" + i), signature))
                        .contains(Address.parseAnyCase(turns.get(i % 3).address()));
            }
        }
        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .hasSize(1);
        assertThat(sql("select id from audit_record where key_id = ?", other.id()))
                .hasSize(16);
        assertThat(events("keystead.signatures", wallet.id())).hasSize(1);
    }

    @Test
    void aLockThatComesWhileTheVerdictIsAwaitedStopsTheSignature() {
        around.trustlists()
                .beforeNextAnswer(
                        () -> sql("insert into wallet_guard (wallet_id, locked) values (?, true)", wallet.id()));

        wallet.call("SignTypedData", "typedData", note(31337, payee)).refused(401, 7007, "WALLET_LOCKED");

        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    @Test
    void nothingIsSignedIfTheAuditRecordCannotBeWritten() {
        sql("alter table audit_record add constraint broken check (key_id <> '" + wallet.id() + "')");
        try {
            wallet.call("SignMessage", "message", "x").refused(500, 7100, "UNKNOWN");
        } finally {
            sql("alter table audit_record drop constraint broken");
        }
    }

    @Test
    void aSignatureStaysValidOnceTheWalletIsDelegated() {
        String signature = sign("hello");
        Map<String, Object> check = Map.of(
                "network", chain.id(), "walletAddress", wallet.address(), "message", "hello", "signature", signature);
        assertThat(isValid("Message", check)).isTrue();

        wallet.pay("relayer", payee, 0).lands();

        assertThat(isValid("Message", check)).isTrue();
        assertThat(isValid(
                        "Message",
                        Map.of(
                                "network",
                                chain.id(),
                                "walletId",
                                wallet.id(),
                                "message",
                                "other",
                                "signature",
                                signature)))
                .isFalse();
    }

    @Test
    void aContractsSignatureIsAskedOnChainAndADeadNodeIsAnError() {
        String account = chain.anvil()
                .deploy("OwnedAccount", "0".repeat(24) + wallet.address().substring(2));
        Map<String, Object> check =
                Map.of("network", chain.id(), "walletAddress", account, "message", "hello", "signature", sign("hello"));
        assertThat(isValid("Message", check)).isTrue();

        chain.proxy().intercept(request -> Fault.dropRequest());

        check("Message", check).refused(503, 7307, "NETWORK_ERROR");
    }

    @Test
    void badInputNamesItsField() {
        wallet.call("SignMessage", "message", "x".repeat(Messages.MAX_LENGTH + 1))
                .blames("message");
        wallet.call("SignMessage").blames("message");
        check("Message", Map.of("message", "x", "signature", "0x00")).blames("walletAddress");
        check("Message", Map.of("walletId", wallet.id(), "walletAddress", payee, "message", "x", "signature", "0x00"))
                .blames("walletAddress");
        check("Message", Map.of("walletId", wallet.id(), "message", "x", "signature", "zz"))
                .blames("signature");
    }

    @Test
    void hexIsSignedAndCheckedAsBytes() {
        String signature = wallet.call("SignMessage", "message", " 0X68656C6c6f", "encoding", "HEX")
                .ok()
                .get("signature")
                .asText();
        var check = new HashMap<String, Object>(
                Map.of("walletId", wallet.id(), "message", "0x68656c6c6f", "signature", signature));

        assertThat(signature).isEqualTo(sign("hello"));
        assertThat(isValid("Message", check)).isFalse();
        check.put("encoding", "hex");
        assertThat(isValid("Message", check)).isTrue();
        wallet.call("SignMessage", "message", "ff".repeat(Messages.MAX_LENGTH), "encoding", "hex")
                .ok();
        for (String bad : List.of("hello", "0xabc", "ff".repeat(Messages.MAX_LENGTH + 1))) {
            wallet.call("SignMessage", "message", bad, "encoding", "hex").blames("message");
        }
        wallet.call("SignMessage", "message", "aGk=", "encoding", "base64").blames("encoding");
    }

    @Test
    void typedDataInAStringIsSignedAndGuardedLikeTheObject() {
        JsonNode data = note(31337, payee);
        JsonNode signed = wallet.call("SignTypedData", "typedData", "\uFEFF" + data.toPrettyString())
                .ok();

        assertThat(signed)
                .isEqualTo(wallet.call("SignTypedData", "typedData", data).ok());
        assertThat(isValid(
                        "TypedData",
                        Map.of(
                                "walletId",
                                wallet.id(),
                                "typedData",
                                data.toString(),
                                "signature",
                                signed.get("signature"))))
                .isTrue();
        wallet.call("SignTypedData", "typedData", note(1, payee).toString()).blames("typedData.domain.chainId");
        wallet.call("SignTypedData", "typedData", note(31337, wallet.address()).toString())
                .refused(401, 7007, "CALL_NOT_ALLOWED");
        String twoDomains = "{\"domain\":{}," + data.toString().substring(1);
        for (String bad :
                List.of("", "[]", "{", data + "{}", twoDomains, "[".repeat(5000), Json.text(data.toString()))) {
            wallet.call("SignTypedData", "typedData", bad).blames("typedData");
        }
        around.trustlists().forbid(payee);
        String escaped =
                data.toString().replace(payee, "0x\\u%04x".formatted((int) payee.charAt(2)) + payee.substring(3));
        wallet.call("SignTypedData", "typedData", escaped).refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    @Test
    void aDomainOfStringsIsSignedUnlessItNamesAnotherChainOrTheWallet() {
        String document = """
                {"types": {"Note": [], "EIP712Domain": [
                    {"name": "chainId", "type": "string"}, {"name": "verifyingContract", "type": "string"}]},
                 "primaryType": "Note", "domain": {"chainId": "%s", "verifyingContract": "%s"}, "message": {}}""";

        wallet.call("SignTypedData", "typedData", document.formatted("31337", "cosmos"))
                .ok();
        wallet.call("SignTypedData", "typedData", document.formatted("1", "cosmos"))
                .blames("typedData.domain.chainId");
        wallet.call("SignTypedData", "typedData", document.formatted("31337", wallet.address()))
                .refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    private String sign(String message) {
        return wallet.call("SignMessage", "message", message)
                .ok()
                .get("signature")
                .asText();
    }

    private Reply check(String kind, Map<String, Object> request) {
        return wallet.user().post("/internal/WalletPublic/IsValid" + kind + "Signature", Json.text(request));
    }

    private boolean isValid(String kind, Map<String, Object> request) {
        return check(kind, request).ok().get("isValid").booleanValue();
    }

    private void assertSigned(Reply reply, JsonNode vector) {
        Signature signature =
                Signature.parse(Bytes.parse(reply.ok().get("signature").asText()));
        assertThat(Secp256k1.recover(Bytes.parse(vector.get("hash").asText()).toArray(), signature))
                .as(vector.get("name").asText())
                .contains(Address.parse(wallet.address()));
    }

    private static JsonNode note(int chainId, String contract) {
        return Json.readTrusted("""
                {"types": {"Note": [{"name": "text", "type": "string"}]}, "primaryType": "Note",
                 "domain": {"chainId": %d, "verifyingContract": "%s"}, "message": {"text": "hi"}}""".formatted(chainId, contract), JsonNode.class);
    }

    private static List<JsonNode> vectors(String name) throws IOException {
        try (InputStream file = SignaturesTest.class.getResourceAsStream("/vectors/" + name + ".json")) {
            return Json.MAPPER.readTree(file).get("cases").valueStream().toList();
        }
    }
}
