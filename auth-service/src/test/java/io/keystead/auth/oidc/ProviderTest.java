package io.keystead.auth.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.OidcProviderSettings;
import io.keystead.platform.config.OidcProviderSettings.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderTest {
    @ParameterizedTest
    @CsvSource({
        "GOOGLE, https://accounts.google.com",
        "MICROSOFT, https://login.microsoftonline.com/common/v2.0",
        "APPLE, https://appleid.apple.com"
    })
    void aPresetAndItsIssuerMeanTheSame(Preset preset, String issuer) {
        assertThat(Provider.of(new OidcProviderSettings(preset, null, "client", null, false, null)))
                .isEqualTo(at(issuer));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://id.example.test",
                "http://127.0.0.1.example.test",
                "id.example.test",
                "https://id.example.test?a",
                "https://me@id.example.test"
            })
    void anIssuerMustBeAPlainHttpsUrl(String issuer) {
        assertThatThrownBy(() -> at(issuer))
                .isInstanceOf(InvalidConfigException.class)
                .hasMessageContaining("must be an https URL");
    }

    @Test
    void aRemoteProviderCannotNameAnEndpointWithoutTls() {
        Provider provider = at("https://id.example.test");

        assertThat(provider.mayUse("https://tokens.example.test/token")).isTrue();
        assertThat(provider.mayUse("http://id.example.test/token")).isFalse();
        assertThat(provider.mayUse("http://127.0.0.1/token")).isFalse();
    }

    private static Provider at(String issuer) {
        return Provider.of(new OidcProviderSettings(null, issuer, "client", null, false, null));
    }
}
