package io.keystead.indexer.server;

import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Caip2;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists the deposits to a project's wallets. A key that may read only some of them must say that it asks for only those. */
@Path("/internal/server/v1/deposits")
public class DepositResource {
    private static final int USUAL_PAGE = 100;
    private static final int MAX_PAGE = 1000;
    private static final List<String> STATUSES = List.of("seen", "confirmed", "reverted");

    private final InternalAuth auth;
    private final Settings settings;
    private final DepositPages pages;

    DepositResource(InternalAuth auth, Settings settings, DepositPages pages) {
        this.auth = auth;
        this.settings = settings;
        this.pages = pages;
    }

    @GET
    public Uni<DepositPages.Page> list(RoutingContext context) {
        ServerCaller caller = reader(context);
        Query query = Query.of(
                context, "wallet_id", "external_id", "owner", "caip2", "status", "verified", "cursor", "limit");
        DepositPages.Filter filter = filter(query);
        long cursor = query.position().orElse(0L);
        int limit = query.limit(USUAL_PAGE, MAX_PAGE);
        UUID walletId = query.text("wallet_id").map(DepositResource::walletId).orElse(null);
        String externalId = query.text("external_id").orElse(null);
        if (walletId == null && externalId == null) {
            requireScopes(caller, filter.owner());
            return pages.page(caller.projectId(), null, filter, cursor, limit);
        }
        if (externalId != null) {
            // Only server wallets have one.
            caller.require(WalletOwner.PROJECT.scope());
        }
        return pages.wallet(caller.projectId(), walletId, externalId).chain(wallet -> {
            if (wallet.isEmpty()) {
                return pages.pageOfUnknownWallet(caller.projectId(), cursor);
            }
            caller.require(wallet.get().owner().scope());
            return pages.page(caller.projectId(), wallet.get(), filter, cursor, limit);
        });
    }

    @GET
    @Path("{id}")
    public Uni<DepositView> get(RoutingContext context, @PathParam("id") String id) {
        ServerCaller caller = reader(context);
        Query.of(context);
        return pages.find(caller.projectId(), Inputs.id(id).orElseThrow(DepositResource::notFound))
                .map(found -> found.orElseThrow(DepositResource::notFound))
                .invoke(deposit -> caller.require(deposit.owner().scope()));
    }

    /** A key that may read no deposit does not learn which ids exist. */
    private ServerCaller reader(RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context);
        return caller.has(WalletOwner.USER.scope()) ? caller : caller.require(WalletOwner.PROJECT.scope());
    }

    /** Leaving out what the key may not read would look like a whole list. */
    private static void requireScopes(ServerCaller caller, @Nullable WalletOwner asked) {
        if (asked != null) {
            caller.require(asked.scope());
            return;
        }
        WalletOwner readable = caller.has(WalletOwner.PROJECT.scope()) ? WalletOwner.PROJECT : WalletOwner.USER;
        WalletOwner other = readable == WalletOwner.PROJECT ? WalletOwner.USER : WalletOwner.PROJECT;
        if (!caller.has(other.scope())) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "This server key lacks the scope %s, so it cannot list every deposit. Add owner=%s to list those that it may read."
                                    .formatted(other.scope().wireName(), readable.wireName()))
                    .with("scope", other.scope().wireName())
                    .withStatus(403);
        }
    }

    private DepositPages.Filter filter(Query query) {
        List<String> statuses =
                query.list("status").stream().map(Inputs::keyword).toList();
        if (!STATUSES.containsAll(statuses)) {
            throw ApiException.invalid("status", "must be seen, confirmed or reverted");
        }
        return new DepositPages.Filter(
                query.text("owner").map(WalletOwner::parse).orElse(null),
                query.text("caip2")
                        .map(written -> Caip2.parse(settings, "caip2", written).id())
                        .orElse(null),
                statuses,
                query.text("verified").map(DepositResource::verified).orElse(null));
    }

    private static boolean verified(String written) {
        return switch (Inputs.keyword(written)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw ApiException.invalid("verified", "must be true or false");
        };
    }

    private static UUID walletId(String written) {
        return Inputs.id(written).orElseThrow(() -> ApiException.invalid("wallet_id", "is not a wallet's id"));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "id is not a deposit of this project")
                .with("field", "id");
    }
}
