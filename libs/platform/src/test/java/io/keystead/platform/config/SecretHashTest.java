package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hashes are from {@code sha256sum}. */
class SecretHashTest {
    private static final String OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final String OF_ABC_AS_A_LINE = "edeaaff3f1774ad2888673770c6d64097e391bc362d7d6fb34982ddf0efd18cb";

    @ParameterizedTest
    @ValueSource(
            strings = {
                OF_ABC,
                "0x" + OF_ABC,
                OF_ABC + "  -",
                "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD",
                OF_ABC_AS_A_LINE
            })
    void aHashRecognisesItsSecretAndNotItself(String written) {
        SecretHash hash = read("adminTokenSha256: " + written).adminTokenHash().orElseThrow();

        assertThat(hash.matches(new Secret("abc"))).isTrue();
        assertThat(hash.matches(new Secret("abd"))).isFalse();
        assertThat(hash.matches(new Secret(written))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a-token-in-the-wrong-place",
                OF_ABC + "0",
                "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
                "01ba4719c80b6fe911b091a7c05124b64eeece964e09c058ef8f9805daca546b"
            })
    void whatIsNoHashOrThatOfNothingIsRefusedAndNotRepeated(String written) {
        assertThatThrownBy(() -> read("adminTokenSha256: " + written))
                .hasMessageContaining("line 1: adminTokenSha256")
                .hasMessageNotContaining(written);
    }

    @Test
    void theTokenAndAHashTogetherAreRefused() {
        assertThatThrownBy(() -> read("{adminToken: abc, adminTokenSha256: " + OF_ABC + "}"))
                .hasMessageContaining("not both");
    }

    private static TrustlistSettings read(String yaml) {
        return YamlFile.parse(yaml, TrustlistSettings.class);
    }
}
