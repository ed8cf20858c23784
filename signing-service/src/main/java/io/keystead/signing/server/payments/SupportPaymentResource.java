package io.keystead.signing.server.payments;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.support.SupportedUser;
import io.keystead.signing.approvals.Locks;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.TransactionPages;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.function.Function;

/**
 * Lets support cancel or speed up any of a project's transactions, within the limits that its sender would have. No public
 * path is forwarded here as it stands, so every call has passed auth-service's audit record.
 */
@Path("/internal/support/transactions")
public class SupportPaymentResource {
    private final InternalAuth auth;
    private final ServerAccess access;
    private final Locks locks;
    private final Payments payments;
    private final PaymentViews views;

    SupportPaymentResource(InternalAuth auth, ServerAccess access, Locks locks, Payments payments, PaymentViews views) {
        this.auth = auth;
        this.access = access;
        this.locks = locks;
        this.payments = payments;
        this.views = views;
    }

    @POST
    @Path("sender")
    public Uni<SupportedUser.Sender> sender(SupportedUser.OfTransaction request) {
        return views.find(request.projectId(), request.txnId())
                .map(found -> new SupportedUser.Sender(
                        found.txn().id(), found.txn().key().userId()));
    }

    @POST
    @Path("{id}/cancel")
    public Uni<PaymentView> cancel(@PathParam("id") String id, RoutingContext context) {
        return change(context, id, txn -> payments.cancel(txn.preparedBy(), id));
    }

    /** A locked wallet cannot sign its calls again, so the higher fee would go to cancelling them. */
    @POST
    @Path("{id}/speed_up")
    public Uni<PaymentView> speedUp(@PathParam("id") String id, RoutingContext context) {
        return change(
                context,
                id,
                txn -> locks.requireUnlocked(txn.walletId()).chain(() -> payments.speedUp(txn.preparedBy(), id)));
    }

    /** A server wallet's owner keys must sign this like any other request. */
    private Uni<PaymentView> change(RoutingContext context, String id, Function<Transaction, Uni<?>> action) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.USERS_SUPPORT);
        return views.find(caller, id)
                .map(TransactionPages.Listed::txn)
                .call(txn -> txn.key().owner() instanceof Owner.Project
                        ? access.act(
                                context,
                                ServerScope.USERS_SUPPORT,
                                txn.walletId().toString())
                        : Uni.createFrom().voidItem())
                .call(action)
                .chain(() -> views.of(caller, id));
    }
}
