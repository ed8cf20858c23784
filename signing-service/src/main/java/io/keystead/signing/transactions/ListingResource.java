package io.keystead.signing.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Page;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists a wallet's transactions for its owner. */
@Path("/internal/Wallet")
public class ListingResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final ChainFamilies chains;
    private final TransactionPages pages;

    ListingResource(
            InternalAuth auth, Settings settings, WalletKeys wallets, ChainFamilies chains, TransactionPages pages) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.chains = chains;
        this.pages = pages;
    }

    public record Request(
            String walletId,
            String network,
            @Nullable TransactionFilter filter,
            @Nullable Page page) {}

    /** Unlike a {@link Status}, it has the hash and block of a transaction that reverted. */
    public record Entry(
            UUID txnId,
            String status,
            String state,
            Instant preparedAt,
            Instant executedAt,
            boolean bySession,
            @Nullable String idempotencyKey,
            List<Record> calls,
            @Nullable String txnHash,
            @Nullable Long blockNumber,
            @Nullable String contractAddress,
            @Nullable String failure,
            @JsonProperty("final") boolean isFinal,
            @Nullable String sender,
            @Nullable Long nonce,
            @Nullable List<String> hashes,
            Status.@Nullable Fee fee,
            @Nullable String waitingFor,
            @Nullable Boolean cancelRequested) {}

    public record Listing(
            List<Entry> transactions, @Nullable Page page) {}

    @POST
    @Path("ListTransactions")
    public Uni<Listing> list(Request request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        TransactionFilter filter = Objects.requireNonNullElse(request.filter(), TransactionFilter.NONE);
        return wallets.owned(Principal.of(auth.fullCaller(context)), request.walletId(), network)
                .chain(wallet -> request.filter() == null && request.page() == null
                        ? pages.recent(wallet, network)
                        : pages.page(wallet, network, filter, Page.orFirst(request.page())))
                .map(found -> new Listing(
                        found.transactions().stream()
                                .map(listed -> entry(listed, network))
                                .toList(),
                        found.next()));
    }

    private Entry entry(TransactionPages.Listed listed, AnyNetwork network) {
        Transaction txn = listed.txn();
        Progress progress = txn.progress();
        Status status = Status.describe(txn);
        return new Entry(
                txn.id(),
                Status.outcomeOf(txn),
                status.state(),
                listed.preparedAt(),
                txn.accepted().at(),
                !txn.accepted().principal().scope().isFull(),
                listed.idempotencyKey(),
                Call.contents(chains.callsOf(txn, network)),
                progress.mined() == null ? null : progress.mined().hash(),
                progress.mined() == null ? null : progress.mined().block(),
                status.contractAddress(),
                progress.failure() == null ? null : progress.failure().message(),
                status.isFinal(),
                status.sender(),
                status.nonce(),
                status.hashes(),
                status.fee(),
                status.waitingFor(),
                status.cancelRequested());
    }
}
