package io.keystead.signing.transactions;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;

/** Lets an app follow a transaction that its user sent. The app has no credential: its right is the id, which is random. */
@Path("/internal/WalletPublic")
public class CallsStatusResource {
    private final InternalAuth auth;
    private final Pool database;
    private final TransactionStore transactions;
    private final Execution execution;
    private final CallReceipts receipts;

    CallsStatusResource(
            InternalAuth auth,
            Pool database,
            TransactionStore transactions,
            Execution execution,
            CallReceipts receipts) {
        this.auth = auth;
        this.database = database;
        this.transactions = transactions;
        this.execution = execution;
        this.receipts = receipts;
    }

    @POST
    @Path("GetCallsStatus")
    public Uni<CallsStatus> status(TransactionResource.StatusRequest request, RoutingContext context) {
        return transactions
                .ofAnyUser(database, auth.project(context).id(), request.txnId())
                .chain(execution::current)
                .chain(txn -> receiptOf(txn).map(receipt -> CallsStatus.of(txn, receipt)));
    }

    private Uni<Optional<CallReceipts.CallReceipt>> receiptOf(Transaction txn) {
        Progress.Mined mined = txn.progress().mined();
        return mined == null ? Uni.createFrom().item(Optional.empty()) : receipts.of(txn, mined);
    }
}
