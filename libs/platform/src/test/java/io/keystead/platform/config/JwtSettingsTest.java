package io.keystead.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JwtSettingsTest {
    @Test
    void aKeyIsReadWithAnyLineBreaks() throws GeneralSecurityException {
        for (PublicKey key : List.of(newKey("RSA", 2048), newKey("EC", 384))) {
            for (String lineBreak : List.of("\n", "\r\n", " ", "\\n")) {
                assertThat(settings(null, pem(key).replace("\r\n", lineBreak)).parsedKeys())
                        .containsExactly(key);
            }
        }
    }

    @Test
    void aWeakKeyOrASecretIsRefused() throws GeneralSecurityException {
        for (String written : List.of(pem(newKey("RSA", 1024)), "a shared secret")) {
            assertThatThrownBy(() -> settings(null, written))
                    .isInstanceOf(InvalidConfigException.class)
                    .hasMessageContaining("publicKeys takes");
        }
    }

    @Test
    void thereIsExactlyOneSourceOfKeys() throws GeneralSecurityException {
        String pem = pem(newKey("EC", 256));

        assertThatThrownBy(() -> settings(null)).hasMessageContaining("either");
        assertThatThrownBy(() -> settings("https://app.example.com/keys", pem)).hasMessageContaining("either");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://app.example.com/keys", "http://127.0.0.1.example.com/", "https://a:b@example.com/"})
    void keysAreNotFetchedWhereTheyCouldBeReplaced(String url) {
        assertThatThrownBy(() -> settings(url)).hasMessageContaining("jwksUrl must be https");
    }

    private static JwtSettings settings(String url, String... keys) {
        return new JwtSettings(
                "app",
                "wallet",
                url == null ? null : URI.create(url),
                List.of(keys),
                "sub",
                Duration.ofHours(1),
                false);
    }

    private static PublicKey newKey(String algorithm, int bits) throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        generator.initialize(bits);
        return generator.generateKeyPair().getPublic();
    }

    private static String pem(PublicKey key) {
        return "-----BEGIN PUBLIC KEY-----\r\n" + Base64.getMimeEncoder().encodeToString(key.getEncoded())
                + "\r\n-----END PUBLIC KEY-----\r\n";
    }
}
