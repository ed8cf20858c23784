package io.keystead.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class RedirectUriFuzz {
    /** As a browser finds the host: a backslash ends it too, and a login comes before the last at sign. */
    private static final Pattern BROWSER =
            Pattern.compile("(?i)(https?):[/\\\\]*(?:[^/\\\\?#]*@)?(\\[[^]]*]|[^/\\\\?#:]*).*");

    @Test
    void theCodeGoesOnlyToTheReceiverThatTheUserIsShown() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        "https://app.example.com:8443/cb?x=1",
                        "https://user@app.example.com/#a",
                        "http://127.0.0.1:3000/cb",
                        "HTTP://[::1]/",
                        "http://localhost",
                        "com.example.app:/oauth",
                        "javascript://a/%0aalert(1)"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        RedirectUri uri;
        try {
            uri = RedirectUri.parse(new String(input, UTF_8));
        } catch (OAuthException refusal) {
            assertThat(refusal.error()).isEqualTo("invalid_redirect_uri");
            return;
        }
        String location = uri.with(List.of(Map.entry("code", "c")));
        assertThat(location).matches("[!-~&&[^#\\\\]]+[?&]code=c");
        assertThat(URI.create(location).getRawQuery()).endsWith("code=c");
        Matcher web = BROWSER.matcher(location);
        assertThat(web.matches()).isEqualTo(uri.kind() != RedirectUri.Kind.APP);
        switch (uri.kind()) {
            case WEBSITE -> assertThat(uri.origin()).isEqualToIgnoringCase(web.group(1) + "://" + web.group(2));
            case LOOPBACK -> assertThat(web.group(2).toLowerCase(Locale.ROOT)).isIn("localhost", "127.0.0.1", "[::1]");
            case APP -> {
                assertThat(location.toLowerCase(Locale.ROOT)).startsWith(uri.receiver());
                assertThat(uri.receiver()).isNotIn("javascript:", "data:", "file:", "blob:");
            }
        }
    }
}
