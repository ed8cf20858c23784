package io.keystead.auth.oidc;

import org.jspecify.annotations.Nullable;

/**
 * The {@code nonce} of OpenID Connect Core section 3.1.2.1. The provider copies it into the ID token, which ties a code to
 * one sign-in, and so to the key that began it, even if the provider ignores PKCE.
 */
record OidcNonce(String value) {
    /** Tells Keystead's nonces from those that an app makes up because its provider demands one. */
    private static final String PREFIX = "keystead.";

    /** Made from the PKCE challenge, so that an app whose SDK shows it only the challenge can still send the nonce. */
    static OidcNonce of(String challenge) {
        return new OidcNonce(PREFIX + challenge);
    }

    /**
     * A token with another sign-in's nonce is always refused. One with none of Keystead's comes from a client that sends
     * none, and is refused only if a nonce is {@code required}.
     */
    void check(@Nullable Object claim, boolean required) {
        if (value.equals(claim)) {
            return;
        }
        if (claim instanceof String other && other.startsWith(PREFIX)) {
            throw ProviderTokens.refused("its nonce is that of another sign-in");
        }
        if (required) {
            throw ProviderTokens.refused(
                    "it lacks this sign-in's nonce. Pass the nonce from CommitVerifier to the provider");
        }
    }
}
