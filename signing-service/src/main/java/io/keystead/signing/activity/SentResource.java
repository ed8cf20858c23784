package io.keystead.signing.activity;

import io.keystead.platform.activity.SentPage;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Progress;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.transactions.TransactionPages.Listed;
import io.keystead.signing.transactions.TransactionPages.Position;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells auth-service what a wallet has sent. No public path is forwarded to these routes. */
@Path("/internal/activity")
public class SentResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final ServerAccess access;
    private final Networks networks;
    private final ChainFamilies chains;
    private final SentTransactions sent;

    SentResource(
            InternalAuth auth,
            Settings settings,
            WalletKeys wallets,
            ServerAccess access,
            Networks networks,
            ChainFamilies chains,
            SentTransactions sent) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.access = access;
        this.networks = networks;
        this.chains = chains;
        this.sent = sent;
    }

    /** For the wallet's owner. A session is refused. */
    @POST
    @Path("sent")
    public Uni<SentPage> forUser(SentPage.Request request, RoutingContext context) {
        Principal owner = Principal.of(auth.fullCaller(context));
        AnyNetwork only = request.network() == null ? null : settings.anyNetwork(request.network());
        return (only == null
                        ? wallets.owned(owner, request.walletId())
                        : wallets.owned(owner, request.walletId(), only))
                .chain(wallet -> page(wallet, only, request.from(), request.size()));
    }

    /** For a server key that may read the wallet. */
    @GET
    @Path("sent")
    public Uni<SentPage> forServerKey(
            @QueryParam("walletId") String walletId,
            @QueryParam("network") @Nullable String network,
            @QueryParam("from") @Nullable String from,
            @QueryParam("size") int size,
            RoutingContext context) {
        return access.readable(context, Objects.requireNonNullElse(walletId, ""))
                .chain(wallet ->
                        page(wallet, network == null ? null : networks.parse("caip2", network, wallet), from, size));
    }

    /** auth-service asks this only about a wallet for which it has just been given a page. */
    @POST
    @Path("own")
    public Uni<SentPage.Hashes> own(SentPage.Hashes request) {
        return sent.ownAmong(request.walletId(), request.hashes())
                .map(own -> new SentPage.Hashes(request.walletId(), own));
    }

    private Uni<SentPage> page(KeyIdentity wallet, @Nullable AnyNetwork only, @Nullable String from, int size) {
        List<String> searched = only != null
                ? List.of(only.id())
                : settings.allNetworks().stream()
                        .filter(network -> network.family() == wallet.family())
                        .map(AnyNetwork::id)
                        .toList();
        return sent.page(wallet.id(), searched, from == null ? null : Position.parse("cursor", from), size)
                .chain(page -> minedWith(wallet, page)
                        .map(others ->
                                new SentPage(wallet.id(), wallet.address(), searched, entries(page), entries(others))));
    }

    /** Anyone may submit signed orders, and so may put several into one chain transaction. */
    private Uni<List<Listed>> minedWith(KeyIdentity wallet, List<Listed> page) {
        List<String> carriers = page.stream()
                .filter(listed -> listed.txn().quote().relayed())
                .map(listed -> listed.txn().progress().mined())
                .filter(Objects::nonNull)
                .map(Progress.Mined::hash)
                .toList();
        if (carriers.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        List<UUID> known = page.stream().map(listed -> listed.txn().id()).toList();
        return sent.idsWith(wallet.id(), carriers)
                .chain(ids ->
                        sent.read(ids.stream().filter(id -> !known.contains(id)).toList()));
    }

    private List<SentPage.Entry> entries(List<Listed> found) {
        return found.stream()
                .map(listed -> {
                    AnyNetwork network = settings.anyNetwork(listed.txn().network());
                    return SentEntries.of(listed, network, chains.callsOf(listed.txn(), network));
                })
                .toList();
    }
}
