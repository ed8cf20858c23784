package io.keystead.signing.sessions;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.RevokedCredential;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What auth-service says when a credential ends before its time. */
@Path("/internal/Wallet")
public class CredentialEndResource {
    private final InternalAuth auth;
    private final ApprovalStore approvals;
    private final SessionStore store;
    private final Cancellations cancellations;
    private final SessionViews views;

    CredentialEndResource(
            InternalAuth auth,
            ApprovalStore approvals,
            SessionStore store,
            Cancellations cancellations,
            SessionViews views) {
        this.auth = auth;
        this.approvals = approvals;
        this.store = store;
        this.cancellations = cancellations;
        this.views = views;
    }

    /**
     * Names the credential that ends.
     *
     * @param andItsGrants true if another credential revokes it, so that it may have been stolen. All that it started and that
     *     is not signed is then cancelled. Signing out ends only the credential's own session
     * @param expiresAt the end of the sign-in that is revoked, if it is still signed in
     */
    public record EndRequest(
            String credentialId,
            boolean andItsGrants,
            @Nullable Instant expiresAt) {}

    /**
     * What ended with the credential.
     *
     * @param cancelled how many requests, quotes and transactions ended besides the sessions
     */
    public record Ended(List<SessionViews.SessionInfo> sessions, int cancelled) {}

    /** A session may end only itself. */
    @POST
    @Path("EndSessions")
    public Uni<Ended> end(EndRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        // An agent names itself with andItsGrants when its own secret has leaked.
        if (!request.credentialId().equals(principal.credentialId())) {
            principal.scope().requireFull();
        }
        Owner.User user = principal.owner().asUser();
        return approvals
                .serially(
                        user.userId(),
                        transaction -> request.andItsGrants()
                                ? revoke(transaction, user, request)
                                : store.end(transaction, user.userId(), request.credentialId(), false)
                                        .map(ended -> new Cancellations.Cancelled(ended, 0)))
                .chain(cancelled ->
                        views.of(cancelled.sessions()).map(shown -> new Ended(shown.sessions(), cancelled.others())));
    }

    private Uni<Cancellations.Cancelled> revoke(SqlClient transaction, Owner.User user, EndRequest request) {
        List<RevokedCredential> signIns = Stream.ofNullable(request.expiresAt())
                .map(end -> new RevokedCredential(request.credentialId(), end))
                .toList();
        return Revocations.record(transaction, user.userId(), signIns)
                .chain(() -> cancellations.ofCredential(transaction, user, request.credentialId()));
    }
}
