package io.keystead.client.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.internal.WalletRpc;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bouncycastle.jcajce.provider.digest.SHA256;
import org.jspecify.annotations.Nullable;

/** Sign-in by email code and by OIDC. */
final class SignIn {
    private record Commit(
            String identityType,
            String authMode,
            Map<String, String> metadata,
            @Nullable String handle) {}

    private record Committed(
            @JsonProperty(required = true) String verifier,
            @JsonProperty(required = true) String challenge,
            @Nullable String nonce) {}

    private record Complete(String identityType, String authMode, String verifier, String answer, long lifetime) {}

    private record Completed(
            @JsonProperty(required = true) Identity identity,
            @JsonProperty(required = true) List<Wallet> wallets,
            @Nullable Cursor page,
            @Nullable String email,
            @JsonProperty(required = true) Credential credential) {}

    private static final String EMAIL = "email";
    private static final String OTP = "otp";
    private static final String OIDC = "oidc";
    private static final String PKCE = "auth-code-pkce";

    private final WalletRpc rpc;
    private final SessionState state;
    private final Wallets wallets;
    private final Duration lifetime;

    SignIn(WalletRpc rpc, SessionState state, Wallets wallets, Duration lifetime) {
        this.rpc = rpc;
        this.state = state;
        this.wallets = wallets;
        this.lifetime = lifetime;
    }

    void startEmail(String email) {
        long freshStart = state.clear();
        Committed committed = rpc.signed("CommitVerifier", new Commit(EMAIL, OTP, Map.of(), email), Committed.class);
        state.begin(freshStart, new SessionState.Attempt(EMAIL, OTP, committed.verifier(), committed.challenge()));
    }

    <R> R completeEmail(String code, WalletSelection<R> selection) {
        SessionState.Attempt attempt = state.attempt(EMAIL);
        // Only a hash is sent, so the server cannot strip the spaces in a pasted code.
        String digits = code.replaceAll("[\\s\\h]", "");
        byte[] hash = new SHA256.Digest().digest((attempt.secret() + digits).getBytes(UTF_8));
        return complete(attempt, Base64.getUrlEncoder().withoutPadding().encodeToString(hash), selection);
    }

    OidcRedirect startOidc(OidcProvider provider, String redirectUri) {
        long freshStart = state.clear();
        String providerRedirect = Objects.requireNonNullElse(provider.relayRedirectUri(), redirectUri);
        var metadata = new TreeMap<>(
                Map.of("iss", provider.issuer(), "aud", provider.clientId(), "redirect_uri", providerRedirect));
        Committed committed = rpc.signed("CommitVerifier", new Commit(OIDC, PKCE, metadata, null), Committed.class);
        String oauthState =
                OidcUrls.newState(rpc.projectId(), providerRedirect.equals(redirectUri) ? null : redirectUri);
        state.begin(freshStart, new SessionState.Attempt(OIDC, PKCE, committed.verifier(), oauthState));
        String url = OidcUrls.authorization(
                provider, providerRedirect, oauthState, committed.challenge(), committed.nonce());
        return new OidcRedirect(url, oauthState, committed.challenge());
    }

    <R> R completeOidc(String callbackUrl, WalletSelection<R> selection) {
        SessionState.Attempt attempt = state.attempt(OIDC);
        return complete(attempt, OidcUrls.code(callbackUrl, attempt.secret()), selection);
    }

    private <R> R complete(SessionState.Attempt attempt, String answer, WalletSelection<R> selection) {
        var request = new Complete(
                attempt.identityType(), attempt.authMode(), attempt.verifier(), answer, lifetime.toSeconds());
        Completed completed;
        try {
            completed = rpc.signed("CompleteAuth", request, Completed.class);
        } catch (OmsRequestException e) {
            if (e.code() == ErrorCode.OMS_AUTH_COMMITMENT_CONSUMED) {
                state.abandon(attempt);
            }
            throw e;
        }
        var signedIn = new SessionState.SignedIn(completed.identity(), completed.email(), completed.credential());
        state.verify(attempt, signedIn);
        List<Wallet> all = wallets.withLaterPages(completed.wallets(), completed.page());
        return selection.finish(new PendingWalletSelection(state, signedIn, wallets, selection.walletType(), all));
    }
}
