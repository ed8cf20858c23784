package io.keystead.platform.config;

import org.jspecify.annotations.Nullable;

/**
 * A provider that a project's users may sign in with: a preset, or any issuer.
 *
 * @param requireNonce refuses a sign-in whose client did not pass Keystead's nonce to the provider
 * @param name what the wallet page calls it, in place of its preset or host
 */
public record OidcProviderSettings(
        @Nullable Preset preset,
        @Nullable String issuer,
        String clientId,
        @Nullable Secret clientSecret,
        @Default("false") boolean requireNonce,
        @Nullable String name) {

    private static final int MAX_NAME_LENGTH = 40;

    public OidcProviderSettings {
        InvalidConfigException.require(preset != null || issuer != null, "a provider needs a preset or an issuer");
        InvalidConfigException.require(
                name == null || (!name.isBlank() && name.length() <= MAX_NAME_LENGTH),
                "a provider's name must have 1 to " + MAX_NAME_LENGTH + " characters");
    }

    public enum Preset {
        GOOGLE,
        MICROSOFT,
        APPLE
    }
}
