package io.keystead.auth.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.errors.ApiException;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class IgnoredFieldsTest extends ServiceFixture {
    private static final String HEADER = "Keystead-Ignored-Fields";

    private final Map<String, Object> codeRequest =
            Map.of("identityType", "email", "authMode", "otp", "handle", address, "metadata", Map.of("locale", "fr"));

    @Test
    void anUnknownFieldIsNamedWhereAPageCanReadItAndTheMethodStillRuns() {
        Answer answer =
                Answer.to(device().signed("CommitVerifier", codeRequest).header("Origin", "https://app.example.test"));

        answer.ok();
        assertThat(answer.header(HEADER)).isEqualTo("metadata.locale");
        assertThat(answer.header("Access-Control-Expose-Headers")).contains(HEADER);
        assertThat(mail.latestCode(address)).hasSize(6);
    }

    @Test
    void aStrictProjectRefusesItBeforeAnythingIsDone() {
        Device device = device("strict", Key.p256());

        device.call("CommitVerifier", codeRequest).invalid("metadata.locale");

        assertThat(sql("select kind from email_budgets where address = ?", address))
                .isEmpty();
        assertThat(mail.inbox(address)).isEmpty();
        device.signIn(address);
        device.call("GetSession", Map.of("walletId", "a")).invalid("walletId");
        Answer.to(device.unsigned("/v1/starknet/hash", "{\"chain\": 1}")).invalid("chain");
        Answer.to(device.unsigned("/v1/wallet/provider", "{\"name\": 1}")).invalid("name");
    }

    @Test
    void freeFormFieldsAreNotReported() {
        Device device = signedIn();

        Answer answer = device.call(
                "GetIDToken", Map.of("walletId", device.createWallet(), "customClaims", Map.of("role", "player")));

        answer.ok();
        assertThat(answer.header(HEADER)).isNull();
    }

    @Test
    void aMisspelledFieldIsNamedBesideTheErrorThatItCauses() {
        Answer answer = signedIn().call("ListAccess", Map.of("walletID", "a"));

        answer.invalid("walletId");
        assertThat(answer.header(HEADER)).isEqualTo("walletID");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Execute", "SignMessage"})
    void whatSigningServiceIgnoredIsPassedOn(String method) {
        Device device = signedIn();
        signing.ignoredFields = "calls, feeOption.max";

        assertThat(device.call(method, "{}").header(HEADER)).isEqualTo("calls, feeOption.max");
    }

    @Test
    void soItIsForAPublicMethodAndForGrantSession() {
        Device device = signedIn();
        signing.ignoredFields = "spendLimits[0].period";
        signing.refusal = ApiException.invalid("expiresAt", "has passed");

        assertThat(List.of(
                        device.call(
                                "GrantSession",
                                Map.of("credentialId", Key.p256().id())),
                        Answer.to(device.unsigned("/rpc/WalletPublic/IsValidMessageSignature", "{}"))))
                .extracting(answer -> answer.header(HEADER))
                .containsOnly("spendLimits[0].period");
    }

    @Test
    void onlyABodyThatTheUserWroteIsMarkedAsForwarded() {
        Device device = signedIn();
        String wallet = device.createWallet();

        device.call("UseWallet", Map.of("walletId", wallet)).ok();
        device.call("GetIDToken", Map.of("walletId", wallet)).ok();

        assertThat(signing.mentioning(wallet))
                .extracting(seen -> seen.path() + " " + seen.headers().containsKey("Keystead-Forwarded"))
                .containsExactly("/internal/Wallet/UseWallet true", "/internal/Wallet/GetWallet false");
    }
}
