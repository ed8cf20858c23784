package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.internal.WalletRpc;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Lists, links and unlinks identities. A change takes effect once the guardians approve, or the security period ends. */
public final class IdentitiesClient {
    private record Link(String identityType, String authMode, String verifier, String answer) {}

    private record Linked(@JsonProperty(required = true) LinkedIdentity identity) {}

    private record Listed(@JsonProperty(required = true) List<LinkedIdentity> identities) {}

    private final WalletRpc rpc;
    private final SessionState state;
    private final Challenges challenges;

    IdentitiesClient(WalletRpc rpc, SessionState state) {
        this.rpc = rpc;
        this.state = state;
        this.challenges = new Challenges(rpc);
    }

    /** A link that waits for its emailed code. */
    public interface EmailLink {
        /** After a wrong code, call it again with the right one. */
        LinkedIdentity complete(String code);
    }

    /** A link that waits for the user to come back from the provider. */
    public final class OidcLink {
        private final Challenges.Redirected started;

        private OidcLink(Challenges.Redirected started) {
            this.started = started;
        }

        /** Where to send the user's browser. */
        public String url() {
            return started.redirect().url();
        }

        /** Takes the whole URL that the browser came back to. */
        public LinkedIdentity complete(String callbackUrl) {
            return link(
                    started.attempt(),
                    OidcUrls.code(callbackUrl, started.attempt().secret()));
        }
    }

    /** Oldest first. */
    public List<LinkedIdentity> list() {
        state.signedIn();
        return rpc.signed("ListIdentities", Map.of(), Listed.class).identities();
    }

    /** Has a code mailed. The user stays signed in. */
    public EmailLink startEmailLink(String email) {
        state.signedIn();
        SessionState.Attempt attempt = challenges.email(email);
        return code -> link(attempt, Challenges.answer(attempt, code));
    }

    public OidcLink startOidcLink(OidcProvider provider, String redirectUri) {
        state.signedIn();
        return new OidcLink(challenges.oidc(provider, redirectUri));
    }

    /** Links the app's own id of the user. The function is given the nonce, which its token may have as a claim. */
    public LinkedIdentity linkJwt(UnaryOperator<String> tokenForNonce) {
        state.signedIn();
        SessionState.Attempt attempt = challenges.jwt();
        return link(attempt, tokenForNonce.apply(attempt.secret()));
    }

    /** Answers the identities as they then are. One that is not active goes at once. */
    public List<LinkedIdentity> unlink(String identityId) {
        state.signedIn();
        return rpc.signed("UnlinkIdentity", Map.of("identityId", identityId), Listed.class)
                .identities();
    }

    private LinkedIdentity link(SessionState.Attempt attempt, String answer) {
        var request = new Link(attempt.identityType(), attempt.authMode(), attempt.verifier(), answer);
        return rpc.signed("LinkIdentity", request, Linked.class).identity();
    }
}
