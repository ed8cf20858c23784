package io.keystead.signing.transactions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Collections;

/** Cancels a credential's own quotes and held transactions. */
@Path("/internal/Wallet")
public class CancelQuotesResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final TransactionStore transactions;
    private final ApprovalStore approvals;

    CancelQuotesResource(
            InternalAuth auth,
            Settings settings,
            WalletKeys wallets,
            TransactionStore transactions,
            ApprovalStore approvals) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.transactions = transactions;
        this.approvals = approvals;
    }

    public record Request(String walletId, String network) {}

    public record Cancelled(int cancelled) {}

    /** Ends the caller's own quotes and held transactions there. One that is queued or signed goes on. */
    @POST
    @Path("CancelQuotes")
    public Uni<Cancelled> cancel(Request request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        return wallets.owned(principal, request.walletId(), network)
                .chain(wallet -> approvals.serially(
                        wallet,
                        transaction -> Sql.list(
                                        transaction,
                                        TransactionStore.SELECT
                                                + "wallet_id = $1 and network = $2 and state in ('QUOTED', 'HELD')"
                                                + " and caller::json ->> 'credentialId' = $3",
                                        TransactionStore::read,
                                        wallet.id(),
                                        network.id(),
                                        principal.credentialId())
                                .chain(open -> Sequence.map(
                                        open,
                                        txn -> txn.state() == TransactionState.QUOTED
                                                ? transactions.accept(
                                                        transaction,
                                                        TransactionState.QUOTED,
                                                        txn.in(TransactionState.EXPIRED))
                                                : approvals
                                                        .cancel(transaction, txn.id())
                                                        .map(cancelled -> !cancelled.isEmpty())))))
                .map(ended -> new Cancelled(Collections.frequency(ended, true)));
    }
}
