package io.keystead.auth.passkeys;

import io.keystead.auth.requests.Signer;
import io.keystead.auth.signin.CommitVerifier;
import io.keystead.auth.signin.Commitment;
import io.keystead.auth.signin.Commitments;
import io.keystead.auth.signin.SignInMethod;
import io.keystead.auth.users.Identities;
import io.keystead.auth.users.Profile;
import io.keystead.auth.users.UserIdentity;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.passkeys.PasskeyAssertion;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * Sign-in by a discoverable passkey. It is no identity of its own, and so never makes a user. signing-service keeps the
 * passkeys, because it has to check the approvals that they give.
 */
@Singleton
class PasskeySignIn implements SignInMethod {

    private final Commitments commitments;
    private final SigningService signing;
    private final Identities identities;

    PasskeySignIn(Commitments commitments, SigningService signing, Identities identities) {
        this.commitments = commitments;
        this.signing = signing;
        this.identities = identities;
    }

    record Details(String challenge) {}

    @Override
    public String identityType() {
        return "passkey";
    }

    @Override
    public String authMode() {
        return "webauthn";
    }

    @Override
    public boolean provesIdentity() {
        return false;
    }

    @Override
    public Uni<CommitVerifier.Response> begin(Signer signer, CommitVerifier.Request request) {
        UUID id = UUID.randomUUID();
        String challenge = RandomTokens.base64Url();
        return commitments
                .open(id, signer, this, new Details(challenge))
                .replaceWith(new CommitVerifier.Response(id, challenge, null, null));
    }

    @Override
    public Uni<Profile> prove(Signer signer, Commitment commitment, Secret answer) {
        String challenge = commitment.details(Details.class).challenge();
        return signing.holderOf(new PasskeyAssertion(signer.project().id(), challenge, answer.reveal()))
                .chain(identities::of)
                .map(all -> all.stream()
                        .filter(UserIdentity::isActive)
                        .findFirst()
                        .orElseThrow()
                        .profile());
    }
}
