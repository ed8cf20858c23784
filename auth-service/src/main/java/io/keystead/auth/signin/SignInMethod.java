package io.keystead.auth.signin;

import io.keystead.auth.requests.Signer;
import io.keystead.auth.users.Profile;
import io.keystead.platform.config.Secret;
import io.smallrye.mutiny.Uni;

/** One way for a user to prove who they are. Every bean of this type is offered. */
public interface SignInMethod {
    String identityType();

    String authMode();

    /** False for a method that only finds a user, and whose profile is that of one of their identities. */
    default boolean provesIdentity() {
        return true;
    }

    /** Stores a {@link Commitment}, and returns its challenge. */
    Uni<CommitVerifier.Response> begin(Signer signer, CommitVerifier.Request request);

    /** Verifies an answer. The commitment is the signer's own and still open, and this try has been counted. */
    Uni<Profile> prove(Signer signer, Commitment commitment, Secret answer);
}
