package io.keystead.auth.oauth;

import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A refresh token in two secret parts. All tokens of a grant share the first, so one row recognises every spent token.
 * The second follows from the token before it, so replicas that are given the same token answer with the same successor.
 */
final class RefreshToken {
    private static final String PREFIX = "keystead_rt_";
    private static final Pattern FORM = Pattern.compile(PREFIX + "([\\w-]{43})\\.([\\w-]{43})");

    private final String family;
    private final String own;

    private RefreshToken(String family, String own) {
        this.family = family;
        this.own = own;
    }

    static RefreshToken first() {
        return new RefreshToken(RandomTokens.base64Url(), RandomTokens.base64Url());
    }

    static Optional<RefreshToken> parse(String text) {
        return Optional.of(FORM.matcher(text))
                .filter(Matcher::matches)
                .map(parts -> new RefreshToken(parts.group(1), parts.group(2)));
    }

    /** Working this out takes both this token and the server's secret, and no table holds either. */
    RefreshToken next(AuthSecret secret) {
        return new RefreshToken(family, secret.deriveText("oauth-refresh", reveal()));
    }

    String familyHash() {
        return Sha256.base64Url(family);
    }

    String hash() {
        return Sha256.base64Url(reveal());
    }

    String reveal() {
        return PREFIX + family + "." + own;
    }
}
