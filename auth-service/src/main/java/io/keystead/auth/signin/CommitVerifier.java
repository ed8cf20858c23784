package io.keystead.auth.signin;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The first step of a sign-in. */
public interface CommitVerifier {
    record Request(
            String identityType,
            String authMode,
            @Nullable Metadata metadata,
            @Nullable String handle) {}

    record Metadata(
            @Nullable String iss,
            @Nullable String aud,
            @JsonProperty("redirect_uri") @Nullable String redirectUri) {}

    /** @param nonce for OIDC, the value to pass to the provider under that name */
    record Response(UUID verifier, String challenge, @Nullable String loginHint, @Nullable String nonce) {}
}
