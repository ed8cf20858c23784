package io.keystead.signing.server.payments;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Page;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Owner;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.transactions.Conditions;
import io.keystead.signing.transactions.TransactionFilter;
import io.keystead.signing.transactions.TransactionPages;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;

/** Lists the transactions of all the project's own wallets, or of any one wallet, newest first. */
@Path("/internal/server/v1")
public class PaymentListResource {
    private final InternalAuth auth;
    private final ServerAccess access;
    private final Networks networks;
    private final TransactionPages pages;
    private final PaymentViews views;

    PaymentListResource(
            InternalAuth auth, ServerAccess access, Networks networks, TransactionPages pages, PaymentViews views) {
        this.auth = auth;
        this.access = access;
        this.networks = networks;
        this.pages = pages;
        this.views = views;
    }

    @GET
    @Path("transactions")
    public Uni<Listing<PaymentView>> list(RoutingContext context) {
        Query query = Query.of(
                context,
                "wallet_id",
                "caip2",
                "state",
                "since",
                "until",
                "address",
                "hash",
                "idempotency_key",
                "cursor",
                "limit");
        int limit = query.limit(Page.DEFAULT_LIMIT, Page.MAX_LIMIT);
        Optional<TransactionPages.Position> after =
                query.text("cursor").map(cursor -> TransactionPages.Position.parse("cursor", cursor));
        return range(context, query)
                .chain(range -> pages.search(range, tests(query), limit, after))
                .map(found -> new Listing<>(
                        found.transactions().stream().map(views::of).toList(),
                        requireNonNull(found.next()).cursor()));
    }

    /** The conditions that an index answers. */
    private Uni<Conditions> range(RoutingContext context, Query query) {
        Optional<String> walletId = query.text("wallet_id");
        if (walletId.isEmpty()) {
            var project = new Owner.Project(
                    auth.serverCaller(context, ServerScope.WALLETS_READ).projectId());
            var where = new Conditions().and("project_id = ? and of_project", project.projectId());
            return Uni.createFrom().item(narrow(where, project, query));
        }
        return access.readable(context, walletId.get())
                .map(wallet -> narrow(new Conditions().and("wallet_id = ?", wallet.id()), wallet.owner(), query));
    }

    private static Conditions narrow(Conditions where, Owner owner, Query query) {
        where.and("acceptance is not null");
        query.time("since").ifPresent(since -> where.and("created_at >= ?", since));
        query.time("until").ifPresent(until -> where.and("created_at < ?", until));
        query.text("idempotency_key").ifPresent(key -> TransactionFilter.withKey(where, "idempotency_key", owner, key));
        return where;
    }

    /** The conditions that are tested row by row. */
    private Conditions tests(Query query) {
        var where = new Conditions();
        query.text("caip2")
                .ifPresent(name ->
                        where.and("network = ?", networks.parse("caip2", name).id()));
        TransactionFilter.inStates(where, place -> "state", query.list("state"));
        query.text("address").ifPresent(address -> {
            if (!address.matches("0[xX]\\p{XDigit}{1,64}")) {
                throw ApiException.invalid(Reason.INVALID_ADDRESS, "address", "is not 0x and up to 64 hex digits");
            }
            TransactionFilter.mentioning(where, address);
        });
        query.text("hash").ifPresent(hash -> TransactionFilter.withHash(where, "hash", hash));
        return where;
    }
}
