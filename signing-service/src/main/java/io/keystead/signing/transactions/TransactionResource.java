package io.keystead.signing.transactions;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class TransactionResource {
    private final InternalAuth auth;
    private final Execution execution;
    private final PendingRequests pending;

    TransactionResource(InternalAuth auth, Execution execution, PendingRequests pending) {
        this.pending = pending;
        this.auth = auth;
        this.execution = execution;
    }

    public record ExecuteRequest(String txnId, @Nullable FeeChoice feeOption) {}

    public record FeeChoice(String token) {}

    public record StatusRequest(String txnId) {}

    @StrictFields
    public record PendingRequest(String txnId) {}

    @POST
    @Path("Execute")
    public Uni<Status> execute(ExecuteRequest request, RoutingContext context) {
        FeeChoice fee = request.feeOption();
        return execution.execute(Principal.of(auth.caller(context)), request.txnId(), fee == null ? null : fee.token());
    }

    @POST
    @Path("TransactionStatus")
    public Uni<Status> status(StatusRequest request, RoutingContext context) {
        return execution.status(Principal.of(auth.caller(context)), request.txnId());
    }

    @POST
    @Path("CancelTransaction")
    public Uni<Status> cancel(PendingRequest request, RoutingContext context) {
        return pending.cancel(Principal.of(auth.caller(context)), request.txnId());
    }

    @POST
    @Path("SpeedUpTransaction")
    public Uni<Status> speedUp(PendingRequest request, RoutingContext context) {
        return pending.speedUp(Principal.of(auth.caller(context)), request.txnId());
    }
}
