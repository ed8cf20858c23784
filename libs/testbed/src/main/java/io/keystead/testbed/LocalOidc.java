package io.keystead.testbed;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import okhttp3.HttpUrl;

/**
 * An OIDC provider (mock-oauth2-server) that takes any client id. A GET of {@link #authorizationUrl} signs in a new
 * user at once, or shows a form if {@code prompt=login} is given; a POST of the form field {@code username} signs in
 * that subject.
 */
public final class LocalOidc implements AutoCloseable {
    private final MockOAuth2Server server;
    private final int port;

    private LocalOidc(int port) {
        QuietLogs.errorsOnly("no.nav.security", "okhttp3.mockwebserver");
        this.port = port;
        server = new MockOAuth2Server(new OAuth2Config());
        server.start(Loopback.address(port).getAddress(), port);
    }

    public static LocalOidc start() {
        return start(Loopback.freePort());
    }

    /** The port is part of the issuer, and so of every identity that it vouches for. */
    public static LocalOidc start(int port) {
        return new LocalOidc(port);
    }

    /** Spelled with 127.0.0.1, as in its tokens. The server's own URL methods say localhost. */
    public String issuer() {
        return Loopback.httpUrl(port) + "/default";
    }

    public String authorizationUrl() {
        return issuer() + "/authorize";
    }

    /** A token such as an app's own login gives, signed by the key at {@link #issuer} + {@code /jwks}. It lasts an hour. */
    public String token(Map<String, ?> claims) {
        Map<String, Object> all = new HashMap<>(claims);
        all.put("jti", UUID.randomUUID().toString());
        return server.anyToken(HttpUrl.get(issuer()), all, Duration.ofHours(1)).serialize();
    }

    public MockOAuth2Server server() {
        return server;
    }

    @Override
    public void close() {
        server.shutdown();
    }
}
