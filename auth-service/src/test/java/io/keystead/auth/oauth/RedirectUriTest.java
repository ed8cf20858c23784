package io.keystead.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedirectUriTest {
    @ParameterizedTest
    @CsvSource({
        "HTTPS://Chat.Example.com:8443/cb?a=b, WEBSITE, chat.example.com",
        "https://localhost.example.com/cb, WEBSITE, localhost.example.com",
        "http://localhost:6274/cb, LOOPBACK, localhost",
        "http://[::1]/cb, LOOPBACK, localhost",
        "com.example.app:/cb, APP, com.example.app:",
        "editor://chat.example.com/cb, APP, editor:"
    })
    void theReceiverIsWhoeverTheBrowserWouldGiveTheCodeTo(String text, RedirectUri.Kind kind, String receiver) {
        assertThat(RedirectUri.parse(text)).isEqualTo(new RedirectUri(text, kind, receiver));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/cb",
                "JavaScript://example.com/%0Aalert(1)",
                "java\tscript:/alert(1)",
                "data:/text/html,x",
                "file:///cb",
                "c:/cb",
                "urn:ietf:wg:oauth:2.0:oob",
                "x-safari-https://example.com/cb",
                "googlechromes://example.com/cb",
                "web+app://cb",
                "http://example.com/cb",
                "http://127.0.0.1.example.com/cb",
                "http://localhost@example.com/cb",
                "https://chat.example.com@example.org/cb",
                "https://example.org\\.chat.example.com/cb",
                "https://ch%61t.example.com/cb",
                "https://ch\u0430t.example.com/cb",
                "https:/example.com/cb",
                "https://example.com:99999/cb",
                "https://example.com/cb#"
            })
    void whatCouldRunCodeOrHideItsReceiverIsRefused(String text) {
        assertThatThrownBy(() -> RedirectUri.parse(text)).isInstanceOf(OAuthException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1/cb, http://127.0.0.1:5000/cb, true",
        "http://[::1]:1/cb, http://[::1]:2/cb, true",
        "http://127.0.0.1:1/cb, http://127.0.0.1:1/cb/, false",
        "http://127.0.0.1/cb:1, http://127.0.0.1/cb:2, false",
        "https://example.com/cb, https://example.com:8443/cb, false"
    })
    void onlyALoopbackPortMayDiffer(String registered, String asked, boolean matches) {
        assertThat(RedirectUri.parse(registered).matches(RedirectUri.parse(asked)))
                .isEqualTo(matches);
    }

    @Test
    void anyStateComesBackWholeAndAddsNoParameter() {
        var random = new Random(1);
        String alphabet = "a&=#?%+ /\r\n\"é\u202E";
        RedirectUri redirect = RedirectUri.parse("https://example.com/cb?code=own");
        for (int run = 0; run < 500; run++) {
            String state = random.ints(1 + random.nextInt(12), 0, alphabet.length())
                    .mapToObj(index -> alphabet.substring(index, index + 1))
                    .collect(Collectors.joining());

            URI sent = URI.create(redirect.with(List.of(Map.entry("state", state))));

            assertThat(sent.getQuery()).isEqualTo("code=own&state=" + state);
            assertThat(sent.getRawQuery().split("&", -1)).hasSize(2);
            assertThat(Parameters.parse(sent.getRawQuery()).optional("state")).contains(state);
        }
    }
}
