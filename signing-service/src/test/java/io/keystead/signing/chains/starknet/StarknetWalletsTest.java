package io.keystead.signing.chains.starknet;

import static io.keystead.signing.support.StarknetWallet.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.StarknetWallet;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.typeddata.Snip12;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What needs no node. The network {@code starknet} has none here. */
@QuarkusTest
class StarknetWalletsTest extends ServiceTest {
    @Test
    void aSignatureIsTheOwnersAndTheGuardiansOfAnArgentAccount() {
        StarknetWallet wallet = StarknetWallet.of("sponsored");
        JsonNode note = typedData("SN_MAIN", "Note", 1);

        JsonNode signature = wallet.sign("0x534e5f4d41494e", note).ok().get("signature");

        List<Felt> keys = sql(
                        "select unnest(array[class_hash, owner_key, guardian_key]) from starknet_account where id = ?",
                        wallet.id())
                .stream()
                .map(Felt::parse)
                .toList();
        var account = new ArgentAccount(keys.get(0), keys.get(1), keys.get(2));
        assertThat(keys).doesNotHaveDuplicates();
        assertThat(wallet.address())
                .matches("0x[0-9a-f]{64}")
                .isEqualTo(account.address().toString());
        assertThat(account.accepts(Snip12.parse(note).hash(account.address().felt()), Felts.parse(signature, 4)))
                .isTrue();
        assertThat(check(Map.of("walletId", wallet.id(), "typedData", note, "signature", signature))
                        .ok()
                        .get("isValid")
                        .asBoolean())
                .isTrue();
        String unpadded = Felt.parse(wallet.address()).toString().toUpperCase(Locale.ROOT);
        assertThat(check(Map.of(
                                "walletAddress",
                                unpadded,
                                "typedData",
                                typedData("SN_MAIN", "Note", 2),
                                "signature",
                                signature))
                        .ok()
                        .get("isValid")
                        .asBoolean())
                .isFalse();
        check(Map.of("walletAddress", "0x123", "typedData", note, "signature", signature))
                .blames("network");
        check(Map.of("walletId", wallet.id(), "typedData", note, "signature", List.of("1", "x")))
                .blames("signature[1]");
    }

    @Test
    void whatWouldControlTheAccountIsRefusedUnderEveryPolicy() {
        StarknetWallet wallet = StarknetWallet.of("unsponsored");

        wallet.sign("starknet", typedData("SN_MAIN", "OutsideExecution", 1)).refused(401, 7007, "CALL_NOT_ALLOWED");
        wallet.prepare(
                        "native",
                        transfer("0x1", BigInteger.ONE),
                        Map.of("to", Felt.parse(wallet.address()).toString(), "entrypoint", "change_owner"))
                .refused(401, 7007, "CALL_NOT_ALLOWED");
        wallet.sign("starknet", typedData("SN_SEPOLIA", "Note", 1)).blames("typedData.domain.chainId");

        assertThat(sql("select kind from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    @Test
    void nothingUnjudgedIsSigned() {
        StarknetWallet wallet = StarknetWallet.of("guarded");
        around.trustlists().distrust(wallet.address());
        assertThat(wallet.sign("starknet", typedData("SN_MAIN", "Note", 1))
                        .body()
                        .get("reason")
                        .asText())
                .isEqualTo("APPROVAL_REQUIRED");

        around.trustlists().down(true);
        assertThat(wallet.sign("starknet", typedData("SN_MAIN", "Note", 2)).status())
                .isEqualTo(503);

        assertThat(sql("select kind from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
    }

    @Test
    void aWalletAndANetworkOfDifferentFamiliesAreRefusedByName() {
        StarknetWallet wallet = StarknetWallet.of("sponsored");
        var ethereum =
                new StarknetWallet(wallet.user(), wallet.user().newWallet(chain).id(), "");

        ethereum.sign("starknet", typedData("SN_MAIN", "Note", 1)).blames("walletId");
        ethereum.prepare("native", transfer("0x1", BigInteger.ONE)).blames("walletId");
        var onEvm = new TestWallet(wallet.user(), chain, wallet.id(), wallet.address());
        onEvm.call("SignMessage", "message", "hi").blames("walletId");
        onEvm.call("SignMessage", "message", "hi", "network", "starknet").blames("network");
        onEvm.call("AddContact", "address", payee).blames("walletId");
        onEvm.prepare("native", payee, 1, "0x").blames("walletId");
        onEvm.call("PrepareStarknetTransaction", "calls", List.of()).blames("network");
        wallet.prepare("native").blames("calls");
    }

    @Test
    void aChangedAccountRowIsNeverTrusted() {
        StarknetWallet wallet = StarknetWallet.of("sponsored");
        sql("update starknet_account set owner_key = guardian_key where id = ?", wallet.id());

        assertThat(check(Map.of(
                                "walletId",
                                wallet.id(),
                                "typedData",
                                typedData("SN_MAIN", "Note", 1),
                                "signature",
                                List.of()))
                        .status())
                .isEqualTo(500);
    }

    private static Reply check(Map<String, Object> request) {
        return User.of("sponsored").post("/internal/WalletPublic/IsValidTypedDataSignature", Json.text(request));
    }

    private static JsonNode typedData(String chainId, String type, int id) {
        return Json.readTrusted("""
                {"primaryType": "%s", "message": {"id": %d}, "domain": {"name": "App", "chainId": "%s"},
                 "types": {"%1$s": [{"name": "id", "type": "felt"}],
                   "StarkNetDomain": [{"name": "name", "type": "felt"}, {"name": "chainId", "type": "felt"}]}}""".formatted(type, id, chainId), JsonNode.class);
    }
}
