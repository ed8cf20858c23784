package io.keystead.signing.server.payments;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.server.SignedSends;
import io.keystead.signing.server.Tokens;
import io.keystead.signing.transactions.IdempotencyKey;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Makes one transfer, and shows, cancels or speeds up any transaction. */
@Path("/internal/server/v1")
public class PaymentResource {
    private static final String KEY_HEADER = "Idempotency-Key";

    private final InternalAuth auth;
    private final ServerAccess access;
    private final Networks networks;
    private final Tokens tokens;
    private final ChainFamilies chains;
    private final Payments payments;
    private final PaymentViews views;
    private final SignedSends signedSends;

    PaymentResource(
            InternalAuth auth,
            ServerAccess access,
            Networks networks,
            Tokens tokens,
            ChainFamilies chains,
            Payments payments,
            PaymentViews views,
            SignedSends signedSends) {
        this.signedSends = signedSends;
        this.auth = auth;
        this.access = access;
        this.networks = networks;
        this.tokens = tokens;
        this.chains = chains;
        this.payments = payments;
        this.views = views;
    }

    @StrictFields
    public record Request(
            String caip2,
            String to,
            String token,
            String amount,
            @Nullable Boolean sponsor) {}

    @POST
    @Path("wallets/{id}/payments")
    public Uni<PaymentView> pay(@PathParam("id") String walletId, Request request, RoutingContext context) {
        Query.of(context);
        return access.actRepeatably(context, ServerScope.WALLETS_SIGN, walletId).chain(acting -> {
            AnyNetwork network = networks.parse("caip2", request.caip2(), acting.wallet());
            String token = tokens.parse("token", request.token(), network);
            Call transfer = chains.callFormat(network)
                    .transfer(
                            token,
                            Tokens.recipient("to", request.to(), network, token),
                            Tokens.amount("amount", request.amount()));
            var payment = new PrepareRequest(
                    acting.principal(),
                    walletId,
                    network,
                    List.of(transfer),
                    Boolean.TRUE.equals(request.sponsor()),
                    null,
                    idempotencyKey(acting.caller()));
            return signedSends
                    .withKey(
                            acting,
                            () -> payments.send(
                                    payment, () -> tokens.balance("token", token, network, acting.wallet())))
                    .chain(txn -> views.of(acting.caller(), txn.id().toString()));
        });
    }

    @GET
    @Path("transactions/{id}")
    public Uni<PaymentView> get(@PathParam("id") String id, RoutingContext context) {
        Query.of(context);
        ServerCaller caller = auth.serverCaller(context);
        return views.find(caller, id)
                .invoke(found ->
                        ServerAccess.requireReadable(caller, found.txn().key()))
                .map(views::of);
    }

    @POST
    @Path("transactions/{id}/cancel")
    public Uni<PaymentView> cancel(@PathParam("id") String id, RoutingContext context) {
        return change(context, id, payments::cancel);
    }

    @POST
    @Path("transactions/{id}/speed_up")
    public Uni<PaymentView> speedUp(@PathParam("id") String id, RoutingContext context) {
        return change(context, id, payments::speedUp);
    }

    private Uni<PaymentView> change(
            RoutingContext context, String id, BiFunction<Principal, String, Uni<Transaction>> action) {
        Query.of(context);
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_SIGN);
        return views.find(caller, id)
                .chain(found -> access.act(
                        context,
                        ServerScope.WALLETS_SIGN,
                        found.txn().walletId().toString()))
                .chain(acting -> action.apply(acting.principal(), id))
                .chain(() -> views.of(caller, id));
    }

    private static String idempotencyKey(ServerCaller caller) {
        String written = caller.request().idempotencyKey();
        if (written == null) {
            throw ApiException.invalid(KEY_HEADER, "is a required header, so that a repeated request cannot pay twice");
        }
        return IdempotencyKey.parse(KEY_HEADER, written);
    }
}
