package io.keystead.auth.oidc;

import static io.keystead.auth.support.AuthResource.APP;
import static io.keystead.auth.support.FakeProvider.CLIENT_ID;
import static io.keystead.platform.errors.ErrorCode.PROOF_VERIFICATION_FAILED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fake providers ignore PKCE, so only the nonce ties a code to its sign-in. */
@QuarkusTest
class OidcNonceTest extends ServiceFixture {
    @ParameterizedTest
    @ValueSource(strings = {"apple", "strict"})
    void aCodeWorksOnlyForTheKeyThatBeganItsSignIn(String name) {
        Device owner = device();
        JsonNode begun = begin(owner, name);
        String code = code(name, begun.get("nonce").asText());

        assertThat(signInWith(name, code)
                        .refused(PROOF_VERIFICATION_FAILED)
                        .get("message")
                        .asText())
                .contains("another sign-in");
        Answer.to(owner.oidcAnswer(begun, code)).ok();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", "the-apps-own"})
    void aClientThatDoesNotSendTheNonceWorksUnlessItIsRequired(String nonce) {
        signInWith("apple", code("apple", nonce)).ok();
        signInWith("strict", code("strict", nonce)).refused(PROOF_VERIFICATION_FAILED);
    }

    @Test
    void anAppCanMakeTheNonceFromTheChallenge() {
        JsonNode begun = begin(device(), "apple");

        assertThat(begun.get("nonce").asText())
                .isEqualTo("keystead." + begun.get("challenge").asText());
    }

    private JsonNode begin(Device device, String name) {
        return device.beginOidc(provider.issuer(name), CLIENT_ID, APP);
    }

    private String code(String name, String nonce) {
        return provider.token(name, provider.claims(name).claim("nonce", nonce));
    }

    private Answer signInWith(String name, String code) {
        Device device = device();
        return Answer.to(device.oidcAnswer(begin(device, name), code));
    }
}
