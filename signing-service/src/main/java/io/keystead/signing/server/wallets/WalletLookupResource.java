package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.transactions.Conditions;
import io.keystead.signing.wallets.OwnerKey;
import io.keystead.signing.wallets.ServerWallets;
import io.keystead.signing.wallets.WalletDetails;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds wallets. No wallet is ever archived, so {@code include_archived} changes no answer. */
@Path("/internal/server/v1")
public class WalletLookupResource {
    static final String INCLUDE_ARCHIVED = "include_archived";
    private static final int PAGE = 100;

    private final InternalAuth auth;
    private final ServerAccess access;
    private final ServerWallets wallets;

    WalletLookupResource(InternalAuth auth, ServerAccess access, ServerWallets wallets) {
        this.auth = auth;
        this.access = access;
        this.wallets = wallets;
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record AddressRequest(String address, @Nullable Boolean includeArchived) {}

    @GET
    @Path("wallets/{id}")
    public Uni<WalletView> get(@PathParam("id") String walletId, RoutingContext context) {
        Query.of(context, INCLUDE_ARCHIVED);
        return access.readable(context, walletId)
                .chain(wallet -> wallets.get(wallet.id()))
                .map(WalletView::of);
    }

    @POST
    @Path("wallets/address")
    public Uni<WalletView> atAddress(AddressRequest request, RoutingContext context) {
        Query.of(context);
        return wallets.first(readableAt(auth.serverCaller(context), request.address()))
                .map(found -> found.orElseThrow(() -> new ApiException(
                                ErrorCode.WALLET_NOT_FOUND,
                                Reason.WALLET_NOT_FOUND,
                                "address is that of no wallet that this key may read")
                        .with("field", "address")))
                .map(WalletView::of);
    }

    @GET
    @Path("wallets")
    public Uni<Listing<WalletView>> list(RoutingContext context) {
        Query query = Query.of(
                context,
                "address",
                "authorization_key",
                "chain_type",
                "entity_id",
                "external_id",
                "user_id",
                INCLUDE_ARCHIVED,
                "cursor",
                "limit");
        if (query.text("entity_id").isPresent()) {
            throw ApiException.invalid("entity_id", "is not supported. Filter by external_id or user_id.");
        }
        int limit = query.limit(PAGE, PAGE);
        ServerCaller caller = auth.serverCaller(context);
        Conditions where = range(context, caller, query);
        filter(context, query, "external_id")
                .ifPresent(id -> where.and("external_id = ?", WalletInputs.externalId(id)));
        query.text("chain_type")
                .ifPresent(
                        type -> where.and("type = ?", WalletInputs.family(type).wireName()));
        filter(context, query, "authorization_key")
                .ifPresent(key -> where.and(
                        "quorum_id in (select id from key_quorum where public_keys @> array[?])",
                        OwnerKey.parse("authorization_key", key).text()));
        query.position().ifPresent(after -> where.and("position > ?", after));
        return wallets.list(where, limit + 1)
                .map(found -> Listing.of(found, limit, WalletDetails::position, WalletView::of));
    }

    /** The project's own wallets, unless a user or an address is named. */
    private static Conditions range(RoutingContext context, ServerCaller caller, Query query) {
        Optional<String> user = filter(context, query, "user_id");
        Optional<String> address = filter(context, query, "address");
        Conditions where = address.map(written -> readableAt(caller, written))
                .orElseGet(() -> new Conditions().and("project_id = ?", caller.projectId()));
        if (user.isPresent()) {
            caller.require(ServerScope.USERS_READ);
            where.and(
                    "user_id = ?",
                    Inputs.id(user.get()).orElseThrow(() -> ApiException.invalid("user_id", "is not a user's id")));
        } else if (address.isEmpty()) {
            caller.require(ServerScope.WALLETS_READ);
            where.and("owner = 'project'");
        }
        return where;
    }

    /** A blank filter is refused, since the first wallet of the whole list would pass for the one that was sought. */
    private static Optional<String> filter(RoutingContext context, Query query, String name) {
        return context.queryParams().contains(name) ? Optional.of(query.required(name)) : Optional.empty();
    }

    private static Conditions readableAt(ServerCaller caller, String address) {
        var where = new Conditions()
                .and("project_id = ? and lower(address) = ?", caller.projectId(), WalletInputs.address(address));
        if (!caller.has(ServerScope.USERS_READ)) {
            caller.require(ServerScope.WALLETS_READ);
            return where.and("user_id is null");
        }
        return caller.has(ServerScope.WALLETS_READ) ? where : where.and("owner = 'user'");
    }
}
