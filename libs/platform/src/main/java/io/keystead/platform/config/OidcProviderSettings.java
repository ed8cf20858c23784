package io.keystead.platform.config;

import org.jspecify.annotations.Nullable;

/**
 * A provider that a project's users may sign in with: a preset, or any issuer.
 *
 * @param requireNonce refuses a sign-in whose client did not pass Keystead's nonce to the provider
 */
public record OidcProviderSettings(
        @Nullable Preset preset,
        @Nullable String issuer,
        String clientId,
        @Nullable Secret clientSecret,
        @Default("false") boolean requireNonce) {

    public OidcProviderSettings {
        InvalidConfigException.require(preset != null || issuer != null, "a provider needs a preset or an issuer");
    }

    public enum Preset {
        GOOGLE,
        MICROSOFT,
        APPLE
    }
}
