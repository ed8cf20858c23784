package io.keystead.client.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.internal.WalletRpc;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bouncycastle.jcajce.provider.digest.SHA256;
import org.jspecify.annotations.Nullable;

/** The first step of proving an identity, which signing in and linking share. */
final class Challenges {
    static final String EMAIL = "email";
    static final String OIDC = "oidc";

    private static final String OTP = "otp";
    private static final String PKCE = "auth-code-pkce";
    private static final String JWT = "jwt";
    private static final String TOKEN = "token";

    private record Commit(
            String identityType,
            String authMode,
            Map<String, String> metadata,
            @Nullable String handle) {}

    private record Committed(
            @JsonProperty(required = true) String verifier,
            @JsonProperty(required = true) String challenge,
            @Nullable String nonce) {}

    record Redirected(SessionState.Attempt attempt, OidcRedirect redirect) {}

    private final WalletRpc rpc;

    Challenges(WalletRpc rpc) {
        this.rpc = rpc;
    }

    SessionState.Attempt email(String email) {
        Committed committed = commit(new Commit(EMAIL, OTP, Map.of(), email));
        return new SessionState.Attempt(EMAIL, OTP, committed.verifier(), committed.challenge());
    }

    static String answer(SessionState.Attempt attempt, String code) {
        // Only a hash is sent, so the server cannot strip the spaces in a pasted code.
        String digits = code.replaceAll("[\\s\\h]", "");
        byte[] hash = new SHA256.Digest().digest((attempt.secret() + digits).getBytes(UTF_8));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    }

    Redirected oidc(OidcProvider provider, String redirectUri) {
        String providerRedirect = Objects.requireNonNullElse(provider.relayRedirectUri(), redirectUri);
        var metadata = new TreeMap<>(
                Map.of("iss", provider.issuer(), "aud", provider.clientId(), "redirect_uri", providerRedirect));
        Committed committed = commit(new Commit(OIDC, PKCE, metadata, null));
        String oauthState =
                OidcUrls.newState(rpc.projectId(), providerRedirect.equals(redirectUri) ? null : redirectUri);
        String url = OidcUrls.authorization(
                provider, providerRedirect, oauthState, committed.challenge(), committed.nonce());
        return new Redirected(
                new SessionState.Attempt(OIDC, PKCE, committed.verifier(), oauthState),
                new OidcRedirect(url, oauthState, committed.challenge()));
    }

    /** The attempt's secret is the nonce. */
    SessionState.Attempt jwt() {
        Committed committed = commit(new Commit(JWT, TOKEN, Map.of(), null));
        return new SessionState.Attempt(
                JWT, TOKEN, committed.verifier(), Objects.requireNonNullElse(committed.nonce(), ""));
    }

    private Committed commit(Commit request) {
        return rpc.signed("CommitVerifier", request, Committed.class);
    }
}
