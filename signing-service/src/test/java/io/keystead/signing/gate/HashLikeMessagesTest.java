package io.keystead.signing.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class HashLikeMessagesTest extends ServiceTest {
    private static final String LIKE_A_HASH = "k#9 Zq!x\u0007~mW{3]e+Lp0/vB^a8T_u=yN";

    static List<String> messagesOf32Bytes() {
        return List.of(LIKE_A_HASH, "é".repeat(16), "🦊".repeat(8), "\0".repeat(32), "0x" + "a".repeat(30));
    }

    static List<String> ordinaryMessages() {
        return List.of(
                "x".repeat(31),
                "x".repeat(33),
                "é".repeat(32),
                "0123456789abcdefABCDEF-----00000",
                "0x" + "ab".repeat(32));
    }

    @ParameterizedTest
    @MethodSource("messagesOf32Bytes")
    void underEnforceItIsSignedOnceAfterApproval(String message) {
        TestWallet wallet = wallet("guarded");
        Supplier<Reply> sign = () -> wallet.call("SignMessage", "message", message);
        assertThat(message.getBytes(UTF_8)).hasSize(32);

        String approval = sign.get()
                .refused(401, 7007, "APPROVAL_REQUIRED")
                .body()
                .at("/details/approvalId")
                .asText();
        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .isEmpty();
        assertThat(wallet.call("GetApproval", "approvalId", approval)
                        .ok()
                        .at("/approval/kind")
                        .asText())
                .isEqualTo("message");
        assertThat(sql("select kind from approval where id = ?", approval))
                .as("what release 0.1.0 reads")
                .containsExactly("TYPED_DATA");
        JsonNode shown =
                Guardian.vote(wallet.user(), linkOf(approval), "APPROVE").ok();

        assertThat(shown.get("description").toString())
                .contains(Bytes.of(message.getBytes(UTF_8)).toString());
        wallet.call("SignMessage", "message", "y".repeat(32)).refused(401, 7007, "APPROVAL_REQUIRED");
        sign.get().ok();
        sign.get().refused(401, 7007, "APPROVAL_REQUIRED");
    }

    @ParameterizedTest
    @MethodSource("ordinaryMessages")
    void anyOtherMessageNeedsNoApproval(String message) {
        assertThat(wallet("guarded")
                        .call("SignMessage", "message", message)
                        .ok()
                        .has("signature"))
                .isTrue();
    }

    @Test
    void underMonitorItIsSignedAndRecordedAsUnsafe() {
        TestWallet wallet = wallet("sponsored");

        wallet.call("SignMessage", "message", LIKE_A_HASH).ok();

        assertThat(sql("select authorised from audit_record where key_id = ?", wallet.id()))
                .containsExactly("f");
    }

    @Test
    void thirtyTwoRawBytesNeedApprovalAndTheGuardiansSeeThem() {
        TestWallet wallet = wallet("guarded");
        String hash = "0x" + "ab".repeat(32);
        Supplier<Reply> sign = () -> wallet.call("SignMessage", "message", hash, "encoding", "hex");

        String approval = sign.get()
                .refused(401, 7007, "APPROVAL_REQUIRED")
                .body()
                .at("/details/approvalId")
                .asText();
        JsonNode shown =
                Guardian.vote(wallet.user(), linkOf(approval), "APPROVE").ok();

        assertThat(shown.at("/description/details").findValuesAsText("value")).containsExactly(hash);
        sign.get().ok();
        sign.get().refused(401, 7007, "APPROVAL_REQUIRED");
        wallet.call("SignMessage", "message", hash + "ab", "encoding", "hex").ok();
    }
}
