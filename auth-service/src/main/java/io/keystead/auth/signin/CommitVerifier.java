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

    /** {@code nonce} is set for OIDC, and the client passes it on to the provider. */
    record Response(
            UUID verifier,
            String challenge,
            @Nullable String loginHint,
            @Nullable String nonce) {}
}
