package io.keystead.signing.transactions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A wallet's recent transactions, and the cancelling of a credential's own quotes and held transactions. */
@Path("/internal/Wallet")
public class ActivityResource {
    private static final int RECENT = 25;

    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;
    private final WalletKeys wallets;
    private final TransactionStore transactions;
    private final ChainFamilies chains;
    private final ApprovalStore approvals;

    ActivityResource(
            InternalAuth auth,
            Settings settings,
            Pool database,
            WalletKeys wallets,
            TransactionStore transactions,
            ChainFamilies chains,
            ApprovalStore approvals) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
        this.wallets = wallets;
        this.transactions = transactions;
        this.chains = chains;
        this.approvals = approvals;
    }

    public record Request(String walletId, String network) {}

    public record Entry(
            UUID txnId,
            String state,
            Instant executedAt,
            boolean bySession,
            List<Record> calls,
            @Nullable String txnHash,
            @Nullable String failure) {}

    public record Listing(List<Entry> transactions) {}

    public record Cancelled(int cancelled) {}

    @POST
    @Path("ListTransactions")
    public Uni<Listing> list(Request request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return wallets.owned(Principal.of(auth.fullCaller(context)), request.walletId(), network)
                .chain(wallet -> Sql.list(
                        database,
                        TransactionStore.SELECT
                                + "wallet_id = $1 and network = $2 and acceptance is not null order by queued_at desc limit $3",
                        row -> entry(TransactionStore.read(row), network),
                        wallet.id(),
                        network.id(),
                        RECENT))
                .map(Listing::new);
    }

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

    private Entry entry(Transaction txn, AnyNetwork network) {
        Progress progress = txn.progress();
        return new Entry(
                txn.id(),
                txn.state().wireName(),
                txn.accepted().at(),
                !txn.accepted().principal().scope().isFull(),
                Call.contents(chains.callsOf(txn, network)),
                progress.mined() == null ? null : progress.mined().hash(),
                progress.failure() == null ? null : progress.failure().message());
    }
}
