package io.keystead.acceptance.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.client.wallet.OidcProvider;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.devstack.dev.StackInfo;
import java.net.URLEncoder;
import java.util.Map;

/** The user's part in an OIDC sign-in. */
public final class Browser {
    /** One of the projects' redirect URIs. Nothing is ever sent to it. */
    public static final String APP = "http://localhost:3000/callback";

    private Browser() {}

    public static OidcProvider provider(Keystead keystead) {
        StackInfo.Oidc oidc = keystead.dev().info().oidc();
        return new OidcProvider(oidc.issuer(), oidc.clientId(), oidc.authorizationUrl());
    }

    /** Fills in the provider's form, and returns the URL that the provider redirects to. */
    public static String logIn(OidcRedirect redirect, String subject, String email) {
        return logIn(redirect.url(), subject, "{\"email\":\"" + email + "\",\"email_verified\":true}");
    }

    /** The same at an authorization URL, with the token's further claims as JSON. */
    public static String logIn(String url, String subject, String claims) {
        String form = "username=" + URLEncoder.encode(subject, UTF_8) + "&claims=" + URLEncoder.encode(claims, UTF_8);
        return location(
                new Request("POST", "", Map.of("Content-Type", "application/x-www-form-urlencoded"), form).sendTo(url));
    }

    /** Where a URL redirects to. */
    public static String follow(String url) {
        return location(Request.get("").sendTo(url));
    }

    private static String location(Reply reply) {
        assertThat(reply.status()).as(reply.body()).isIn(302, 303);
        return reply.header("Location");
    }
}
