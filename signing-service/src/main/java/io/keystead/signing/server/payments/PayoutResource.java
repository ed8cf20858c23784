package io.keystead.signing.server.payments;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.payouts.Payout;
import io.keystead.signing.payouts.PayoutRow;
import io.keystead.signing.payouts.Payouts;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.server.SignedSends;
import io.keystead.signing.server.Tokens;
import io.keystead.signing.transactions.IdempotencyKey;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Path("/internal/server/v1")
public class PayoutResource {
    /** Each is checked with the node before the payout is accepted. */
    private static final int MAX_TOKENS = 20;

    private final InternalAuth auth;
    private final ServerAccess access;
    private final Networks networks;
    private final Tokens tokens;
    private final Payouts payouts;
    private final SignedSends signedSends;

    PayoutResource(
            InternalAuth auth,
            ServerAccess access,
            Networks networks,
            Tokens tokens,
            Payouts payouts,
            SignedSends signedSends) {
        this.signedSends = signedSends;
        this.auth = auth;
        this.access = access;
        this.networks = networks;
        this.tokens = tokens;
        this.payouts = payouts;
    }

    @StrictFields
    public record Request(String caip2, @Nullable Boolean sponsor, List<RowRequest> rows) {}

    public record RowRequest(String key, String to, String token, String amount) {}

    @POST
    @Path("wallets/{id}/payouts")
    public Uni<PayoutView> create(@PathParam("id") String walletId, Request request, RoutingContext context) {
        Query.of(context);
        return access.actRepeatably(context, ServerScope.WALLETS_SIGN, walletId).chain(acting -> {
            AnyNetwork network = networks.parse("caip2", request.caip2(), acting.wallet());
            return signedSends
                    .unlessRefusedBefore(
                            acting,
                            () -> Contexts.offload(() -> orders(request.rows(), network))
                                    .call(orders -> requireTokens(orders, network, acting.wallet()))
                                    .chain(orders -> payouts.accept(
                                            acting.principal(),
                                            acting.wallet(),
                                            network,
                                            Boolean.TRUE.equals(request.sponsor()),
                                            orders)))
                    .chain(this::view);
        });
    }

    @GET
    @Path("payouts")
    public Uni<Listing<PayoutView>> list(RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_READ);
        Query query = Query.of(context, "wallet_id", "cursor", "limit");
        int limit = query.limit(20, Page.MAX_LIMIT);
        long before = query.position().orElse(Long.MAX_VALUE);
        return query.text("wallet_id")
                .map(walletId -> access.readable(context, walletId)
                        .chain(wallet -> payouts.list(caller.projectId(), wallet.id(), before, limit + 1)))
                .orElseGet(() -> payouts.list(caller.projectId(), null, before, limit + 1))
                .chain(found -> payouts.counts(found)
                        .map(counts ->
                                Listing.of(found, limit, Payout::position, payout -> PayoutView.of(payout, counts))));
    }

    @GET
    @Path("payouts/{id}")
    public Uni<PayoutView> get(@PathParam("id") String id, RoutingContext context) {
        Query.of(context);
        return find(context, ServerScope.WALLETS_READ, id).chain(this::view);
    }

    @GET
    @Path("payouts/{id}/rows")
    public Uni<Listing<PayoutView.RowView>> rows(@PathParam("id") String id, RoutingContext context) {
        Query query = Query.of(context, "state", "cursor", "limit");
        int limit = query.limit(Payouts.MAX_ROWS, Payouts.MAX_ROWS);
        Set<PayoutRow.State> states = states(query.list("state"));
        long after = query.position().orElse(0L);
        return find(context, ServerScope.WALLETS_READ, id)
                .chain(payout -> payouts.rows(payout, states, after, limit + 1))
                .map(found ->
                        Listing.of(found, limit, Payouts.Numbered::number, each -> PayoutView.RowView.of(each.row())));
    }

    @POST
    @Path("payouts/{id}/cancel")
    public Uni<PayoutView> cancel(@PathParam("id") String id, RoutingContext context) {
        Query.of(context);
        return find(context, ServerScope.WALLETS_SIGN, id)
                .call(payout -> access.act(
                        context, ServerScope.WALLETS_SIGN, payout.wallet().id().toString()))
                .call(payouts::cancel)
                .chain(this::view);
    }

    private List<PayoutRow.Order> orders(List<RowRequest> rows, AnyNetwork network) {
        if (rows.isEmpty() || rows.size() > Payouts.MAX_ROWS) {
            throw ApiException.invalid(
                    rows.isEmpty() ? Reason.INVALID_REQUEST : Reason.BATCH_LIMIT_EXCEEDED,
                    "rows",
                    "must hold from 1 to " + Payouts.MAX_ROWS + " rows");
        }
        Map<String, PayoutRow.Order> orders = new LinkedHashMap<>();
        for (RowRequest row : rows) {
            String at = "rows[" + orders.size() + "].";
            String token = tokens.parse(at + "token", row.token(), network);
            var order = new PayoutRow.Order(
                    IdempotencyKey.parse(at + "key", row.key()),
                    Tokens.recipient(at + "to", row.to(), network, token).toString(),
                    token,
                    Tokens.amount(at + "amount", row.amount()));
            if (orders.put(order.key(), order) != null) {
                throw ApiException.invalid(at + "key", "is the key of an earlier row of this request");
            }
        }
        return List.copyOf(orders.values());
    }

    private Uni<?> requireTokens(List<PayoutRow.Order> orders, AnyNetwork network, KeyIdentity wallet) {
        List<String> named = orders.stream().map(PayoutRow.Order::token).toList();
        List<String> distinct = named.stream().distinct().toList();
        if (distinct.size() > MAX_TOKENS) {
            throw ApiException.invalid(
                    Reason.BATCH_LIMIT_EXCEEDED, "rows", "names more than " + MAX_TOKENS + " different tokens");
        }
        return Sequence.together(
                distinct, token -> tokens.balance("rows[" + named.indexOf(token) + "].token", token, network, wallet));
    }

    private static Set<PayoutRow.State> states(List<String> names) {
        Set<PayoutRow.State> all = EnumSet.allOf(PayoutRow.State.class);
        return names.isEmpty()
                ? all
                : names.stream()
                        .map(name -> all.stream()
                                .filter(state -> state.wireName().equals(Inputs.keyword(name)))
                                .findFirst()
                                .orElseThrow(() -> ApiException.invalid(
                                        "state", "must be one of: waiting, held, sending, paid, failed, unknown")))
                        .collect(Collectors.toSet());
    }

    private Uni<Payout> find(RoutingContext context, ServerScope scope, String id) {
        String projectId = auth.serverCaller(context, scope).projectId();
        return payouts.find(projectId, Inputs.id(id).orElseThrow(PayoutResource::notFound))
                .map(found -> found.orElseThrow(PayoutResource::notFound));
    }

    private Uni<PayoutView> view(Payout payout) {
        return payouts.counts(List.of(payout)).map(counts -> PayoutView.of(payout, counts));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "payout_id names no such payout")
                .with("field", "payout_id");
    }
}
