package io.keystead.client.wallet;

import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.errors.ErrorCode;
import io.keystead.client.errors.OmsSessionException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the user stands: signed out, answering a challenge, choosing a wallet, or active. Each step forward names the
 * step that it follows, so a reply that arrives after a sign-out or a newer sign-in changes nothing.
 */
final class SessionState {
    /** @param secret what the answer is checked against: the challenge for email, the state for OIDC */
    record Attempt(String identityType, String authMode, String verifier, String secret) {}

    record SignedIn(Identity identity, @Nullable String email, Credential credential) {}

    private final CredentialSigner signer;
    private long generation;
    private @Nullable Attempt attempt;
    private @Nullable SignedIn signedIn;
    private @Nullable Wallet wallet;

    SessionState(CredentialSigner signer) {
        this.signer = signer;
    }

    /** Signs out. Pass the result to {@link #begin}, which refuses it after any later sign-out. */
    synchronized long clear() {
        attempt = null;
        signedIn = null;
        wallet = null;
        signer.clear();
        return ++generation;
    }

    synchronized void begin(long freshStart, Attempt started) {
        requireUnchanged(freshStart == generation);
        attempt = started;
    }

    synchronized Attempt attempt(String identityType) {
        if (attempt == null || !attempt.identityType().equals(identityType)) {
            throw OmsSessionException.missing("No " + identityType + " sign-in has been started");
        }
        return attempt;
    }

    synchronized void abandon(Attempt spent) {
        if (spent.equals(attempt)) {
            attempt = null;
        }
    }

    synchronized void verify(Attempt answered, SignedIn verified) {
        requireUnchanged(answered.equals(attempt));
        attempt = null;
        signedIn = verified;
    }

    synchronized boolean isChoosingWallet(SignedIn verified) {
        return verified.equals(signedIn) && wallet == null;
    }

    synchronized Wallet activate(SignedIn verified, Wallet chosen) {
        requireUnchanged(verified.equals(signedIn));
        wallet = chosen;
        return chosen;
    }

    synchronized SignedIn signedIn() {
        if (signedIn == null) {
            throw OmsSessionException.missing("Nobody is signed in");
        }
        if (hasExpired(signedIn)) {
            throw new OmsSessionException(ErrorCode.OMS_SESSION_EXPIRED, "The session has expired. Sign in again");
        }
        return signedIn;
    }

    synchronized Wallet activeWallet() {
        signedIn();
        if (wallet == null) {
            throw OmsSessionException.missing("No wallet has been selected");
        }
        return wallet;
    }

    synchronized Optional<Session> session() {
        if (signedIn == null || wallet == null || hasExpired(signedIn)) {
            return Optional.empty();
        }
        return Optional.of(new Session(signedIn.identity(), signedIn.email(), signedIn.credential(), wallet));
    }

    private static boolean hasExpired(SignedIn signedIn) {
        return !Instant.now().isBefore(signedIn.credential().expiresAt());
    }

    private static void requireUnchanged(boolean unchanged) {
        if (!unchanged) {
            throw OmsSessionException.missing("The session changed while the call was under way");
        }
    }
}
