package io.keystead.signing.identities;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.users.IdentityChange;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.UserChanges;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Each route answers how the change stands. */
@Path("/internal/identity-changes")
public class IdentityChangeResource {
    private final InternalAuth auth;
    private final Pool database;
    private final ApprovalStore approvals;
    private final UserChanges userChanges;
    private final IdentityHandler handler;

    IdentityChangeResource(
            InternalAuth auth,
            Pool database,
            ApprovalStore approvals,
            UserChanges userChanges,
            IdentityHandler handler) {
        this.auth = auth;
        this.database = database;
        this.approvals = approvals;
        this.userChanges = userChanges;
        this.handler = handler;
    }

    @POST
    @Path("ask")
    public Uni<IdentityChange.Outcome> ask(IdentityChange.Question question, RoutingContext context) {
        Principal user = Principal.of(auth.fullCaller(context));
        var change = new IdentityChange(user.userId(), question.changeId());
        ApprovalKind kind = question.links() ? ApprovalKind.IDENTITY : ApprovalKind.IDENTITY_REMOVAL;
        return approvals
                .serially(
                        user.userId(),
                        transaction -> userChanges.ask(
                                transaction,
                                user,
                                kind,
                                kind + ":" + change.changeId(),
                                change,
                                question.description()))
                .chain(() -> outcome(change));
    }

    @POST
    @Path("outcome")
    public Uni<IdentityChange.Outcome> outcome(IdentityChange change) {
        return approvals
                .carrying(database, change.userId(), change)
                .map(asked -> new IdentityChange.Outcome(
                        stateOf(asked),
                        asked.stream()
                                .<JsonNode>map(approval -> Json.MAPPER.valueToTree(approval.view()))
                                .toList()));
    }

    @POST
    @Path("cancel")
    public Uni<IdentityChange.Outcome> cancel(IdentityChange change) {
        return handler.cancel(change).chain(() -> outcome(change));
    }

    /** auth-service stores a change only after asking, so one with no approvals was lost in a restore. */
    private static IdentityChange.State stateOf(List<Approval> asked) {
        if (asked.isEmpty() || UserChanges.isRefused(asked)) {
            return IdentityChange.State.REFUSED;
        }
        return UserChanges.isAgreed(asked) ? IdentityChange.State.AGREED : IdentityChange.State.OPEN;
    }
}
