package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsRequestException;
import io.keystead.client.internal.WalletRpc;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sign-in by email code, by OIDC and by the app's JWT. */
final class SignIn {
    private record Complete(String identityType, String authMode, String verifier, String answer, long lifetime) {}

    private record Completed(
            @JsonProperty(required = true) Identity identity,
            @JsonProperty(required = true) List<Wallet> wallets,
            @Nullable Cursor page,
            @Nullable String email,
            @JsonProperty(required = true) Credential credential) {}

    private final Challenges challenges;
    private final WalletRpc rpc;
    private final SessionState state;
    private final Wallets wallets;
    private final Duration lifetime;

    SignIn(WalletRpc rpc, SessionState state, Wallets wallets, Duration lifetime) {
        this.challenges = new Challenges(rpc);
        this.rpc = rpc;
        this.state = state;
        this.wallets = wallets;
        this.lifetime = lifetime;
    }

    void startEmail(String email) {
        long freshStart = state.clear();
        state.begin(freshStart, challenges.email(email));
    }

    <R> R completeEmail(String code, WalletSelection<R> selection) {
        SessionState.Attempt attempt = state.attempt(Challenges.EMAIL);
        return complete(attempt, Challenges.answer(attempt, code), selection);
    }

    OidcRedirect startOidc(OidcProvider provider, String redirectUri) {
        long freshStart = state.clear();
        Challenges.Redirected started = challenges.oidc(provider, redirectUri);
        state.begin(freshStart, started.attempt());
        return started.redirect();
    }

    <R> R completeOidc(String callbackUrl, WalletSelection<R> selection) {
        SessionState.Attempt attempt = state.attempt(Challenges.OIDC);
        return complete(attempt, OidcUrls.code(callbackUrl, attempt.secret()), selection);
    }

    <R> R withJwt(UnaryOperator<String> tokenForNonce, WalletSelection<R> selection) {
        long freshStart = state.clear();
        SessionState.Attempt attempt = challenges.jwt();
        state.begin(freshStart, attempt);
        return complete(attempt, tokenForNonce.apply(attempt.secret()), selection);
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
