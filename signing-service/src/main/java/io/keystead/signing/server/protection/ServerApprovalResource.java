package io.keystead.signing.server.protection;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalScheduler;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.server.ApprovalSummary;
import io.keystead.signing.server.ServerAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;

/** A backend's view of what its approvers have been asked. No route answers for an approver. */
@Path("/internal/server/v1")
public class ServerApprovalResource {
    private final InternalAuth auth;
    private final ServerAccess access;
    private final Pool database;
    private final ApprovalStore store;
    private final ApprovalScheduler scheduler;

    ServerApprovalResource(
            InternalAuth auth, ServerAccess access, Pool database, ApprovalStore store, ApprovalScheduler scheduler) {
        this.auth = auth;
        this.access = access;
        this.database = database;
        this.store = store;
        this.scheduler = scheduler;
    }

    @GET
    @Path("approvals/{id}")
    public Uni<ApprovalSummary> get(@PathParam("id") String id, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context);
        return find(context, id)
                .invoke(approval -> ServerAccess.requireReadable(caller, approval.wallet()))
                .map(approval -> ApprovalSummary.of(approval.view()));
    }

    /** One that is no longer open is answered as it stands. */
    @POST
    @Path("approvals/{id}/cancel")
    public Uni<ApprovalSummary> cancel(@PathParam("id") String id, RoutingContext context) {
        return find(context, id)
                .call(approval -> access.act(
                        context,
                        ServerScope.WALLETS_WRITE,
                        approval.wallet().id().toString()))
                .call(approval ->
                        store.serially(approval.wallet(), transaction -> store.cancel(transaction, approval.id())))
                .invoke(scheduler::wake)
                .chain(() -> find(context, id))
                .map(approval -> ApprovalSummary.of(approval.view()));
    }

    private Uni<Approval> find(RoutingContext context, String id) {
        Query.of(context);
        String projectId = auth.serverCaller(context).projectId();
        return store.find(database, Inputs.id(id).orElseThrow(ServerApprovalResource::notFound))
                .map(found -> found.filter(approval -> approval.projectId().equals(projectId))
                        .orElseThrow(ServerApprovalResource::notFound));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "approval_id names no such approval")
                .with("field", "approval_id");
    }
}
