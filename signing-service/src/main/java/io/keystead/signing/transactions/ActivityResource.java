package io.keystead.signing.transactions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.sending.Chains;
import io.keystead.signing.wallets.WalletKeys;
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

/** A wallet's recent transactions, and the withdrawal of those that a credential has not seen through. */
@Path("/internal/Wallet")
public class ActivityResource {
    private static final int RECENT = 25;

    private final InternalAuth auth;
    private final Settings settings;
    private final Pool database;
    private final WalletKeys wallets;
    private final TxnStore txns;
    private final Chains chains;
    private final ApprovalStore approvals;

    ActivityResource(
            InternalAuth auth,
            Settings settings,
            Pool database,
            WalletKeys wallets,
            TxnStore txns,
            Chains chains,
            ApprovalStore approvals) {
        this.auth = auth;
        this.settings = settings;
        this.database = database;
        this.wallets = wallets;
        this.txns = txns;
        this.chains = chains;
        this.approvals = approvals;
    }

    public record Request(String walletId, String network) {}

    public record Entry(
            UUID txnId,
            String state,
            Instant executedAt,
            boolean bySession,
            List<? extends Record> calls,
            @Nullable String txnHash,
            @Nullable String failure) {}

    public record Listing(List<Entry> transactions) {}

    public record Cancelled(int cancelled) {}

    @POST
    @Path("ListTransactions")
    public Uni<Listing> list(Request request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return wallets.owned(auth.fullCaller(context), request.walletId(), network)
                .chain(wallet -> Sql.list(
                        database, """
                        select * from txn where wallet_id = $1 and network = $2 and acceptance is not null
                        order by queued_at desc limit $3""", row -> entry(TxnStore.read(row), network), wallet.id(), network.id(), RECENT))
                .map(Listing::new);
    }

    /** Ends the caller's own quotes and held transactions there. One that is queued or signed goes on. */
    @POST
    @Path("CancelQuotes")
    public Uni<Cancelled> cancel(Request request, RoutingContext context) {
        Caller caller = auth.caller(context);
        AnyNetwork network = settings.anyNetwork(request.network());
        return wallets.owned(caller, request.walletId(), network)
                .chain(wallet -> approvals.serially(
                        wallet,
                        transaction -> Sql.list(
                                        transaction,
                                        """
                        select * from txn where wallet_id = $1 and network = $2 and state in ('QUOTED', 'HELD')
                            and caller::json ->> 'credentialId' = $3""",
                                        TxnStore::read,
                                        wallet.id(),
                                        network.id(),
                                        caller.credentialId())
                                .chain(open -> Sequence.map(
                                        open,
                                        txn -> txn.state() == TxnState.QUOTED
                                                ? txns.accept(
                                                        transaction,
                                                        TxnState.QUOTED,
                                                        txn.with(txn.progress().in(TxnState.EXPIRED)))
                                                : approvals
                                                        .cancel(transaction, txn.id())
                                                        .map(cancelled -> !cancelled.isEmpty())))))
                .map(ended -> new Cancelled(Collections.frequency(ended, true)));
    }

    private Entry entry(Txn txn, AnyNetwork network) {
        Progress progress = txn.progress();
        return new Entry(
                txn.id(),
                txn.state().wireName(),
                txn.accepted().at(),
                !txn.accepted().caller().scope().isFull(),
                chains.of(network).calls(txn),
                progress.mined() == null ? null : progress.mined().hash(),
                progress.failure() == null ? null : progress.failure().message());
    }
}
