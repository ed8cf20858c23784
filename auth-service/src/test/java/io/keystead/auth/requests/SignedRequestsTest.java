package io.keystead.auth.requests;

import static io.keystead.platform.errors.ErrorCode.INVALID_SIGNATURE;
import static io.keystead.platform.errors.ErrorCode.KEY_EXPIRED;
import static io.keystead.platform.errors.ErrorCode.UNAUTHORIZED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignedRequestsTest extends ServiceFixture {
    private static final String PATH = "/rpc/Wallet/ListWallets";

    @Test
    void aCredentialIsTheSameInAnyLetterCase() {
        for (Key key : List.of(Key.p256(), Key.secp256k1())) {
            Device device = device("dev", key.spelled(id -> id.toUpperCase(Locale.ROOT)));
            assertThat(device.signIn(address).at("/credential/credentialId").asText())
                    .isEqualTo(key.id());

            Device lowerCase = device("dev", key.spelled(id -> id.toLowerCase(Locale.ROOT)));
            Answer.to(lowerCase.signed("ListWallets", "{}", 50)).ok();
            assertThat(Answer.to(device.signed("ListWallets", "{}", 50)).code()).isEqualTo(7206);
        }
    }

    @Test
    void aBadSignatureIsRefusedAndSpendsNoNonce() {
        Device device = signedIn();
        String header = device.key().header(PATH, "dev", 9, "{}");

        Answer.to(device.unsigned(PATH, "{ }").header(SignatureHeader.NAME, header))
                .refused(INVALID_SIGNATURE);
        Answer.to(device.unsigned("/rpc/Wallet/CreateWallet", "{}").header(SignatureHeader.NAME, header))
                .refused(INVALID_SIGNATURE);
        Answer.to(device.unsigned(PATH, "{}").header(SignatureHeader.NAME, "junk"))
                .refused(INVALID_SIGNATURE);
        Answer.to(device.unsigned(PATH, "{}")).refused(UNAUTHORIZED);

        Answer.to(device.unsigned(PATH, "{}").header(SignatureHeader.NAME, header))
                .ok();
    }

    @Test
    void aCredentialCountsOnlyInItsOwnProject() {
        Device device = signedIn();
        Device elsewhere = device("other", device.key());

        elsewhere.listWallets().refused(UNAUTHORIZED);
        JsonNode refusal = Answer.to(device.signed("ListWallets", "{}").setHeader("X-Access-Key", "other-access-key"))
                .refused(UNAUTHORIZED);
        assertThat(refusal.get("message").asText()).contains("scope");
    }

    @Test
    void aKeyThatNeverAskedToSignInIsRefusedAndLeavesNoRow() {
        Device stranger = device();

        assertThat(stranger.listWallets().refused(UNAUTHORIZED).get("reason").asText())
                .isEqualTo("AUTH_REQUIRED");
        assertThat(sql(
                        "select id from signers where credential_id = ?",
                        stranger.key().id()))
                .isEmpty();
    }

    @Test
    void anExpiredCredentialIsToldSoAndMaySignInAgain() {
        Device device = signedIn();
        sql(
                "update credentials set expires_at = now() - interval '1 second' where credential_id = ?",
                device.key().id());

        assertThat(device.listWallets().refused(KEY_EXPIRED).get("reason").asText())
                .isEqualTo("SESSION_EXPIRED");
        device.signIn(address);
        device.listWallets().ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "application/json; charset=utf-8", "application/x-www-form-urlencoded"})
    void theBodyIsTheSignedBytesWhateverItsContentType(String type) {
        Answer.to(signedIn().signed("SignMessage", "{\"message\":\"hello\"}").setHeader("Content-Type", type))
                .ok();
    }

    @Test
    void aBodyMayBeginWithAByteOrderMark() {
        Device device = signedIn();

        device.call("ListAccess", "\uFEFF{\"walletId\":\"" + device.createWallet() + "\"}\r\n")
                .ok();
    }
}
