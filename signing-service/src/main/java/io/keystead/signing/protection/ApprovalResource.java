package io.keystead.signing.protection;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalProgress;
import io.keystead.signing.approvals.ApprovalScheduler;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** A user's view of what they have asked of their guardians. */
@Path("/internal/Wallet")
public class ApprovalResource {
    private final InternalAuth auth;
    private final Pool database;
    private final ApprovalStore store;
    private final ApprovalScheduler scheduler;

    ApprovalResource(InternalAuth auth, Pool database, ApprovalStore store, ApprovalScheduler scheduler) {
        this.auth = auth;
        this.database = database;
        this.store = store;
        this.scheduler = scheduler;
    }

    public record Request(String approvalId) {}

    public record Response(Approval.View approval) {}

    @POST
    @Path("GetApproval")
    public Uni<Response> get(Request request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        return store.owned(principal, request.approvalId())
                .chain(approval -> ApprovalProgress.of(database, List.of(approval), principal.guardianEmail()))
                .map(views -> new Response(views.get(0)));
    }

    /** One that is no longer open is answered as it stands. */
    @POST
    @Path("CancelApproval")
    public Uni<Response> cancel(Request request, RoutingContext context) {
        return store.owned(Principal.of(auth.caller(context)), request.approvalId())
                .chain(approval ->
                        store.serially(approval.wallet(), transaction -> store.cancel(transaction, approval.id())))
                .invoke(scheduler::wake)
                .chain(() -> get(request, context));
    }
}
