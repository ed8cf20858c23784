package io.keystead.auth.support;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.server.Forwarding;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.Query;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** Cancelling and speeding up. With the scope for support they reach users' transactions too, and are recorded first. */
@Singleton
class PaymentJobs {
    private final ServerRoutes routes;
    private final Forwarding forwarding;
    private final SigningService signing;
    private final Pool database;

    PaymentJobs(ServerRoutes routes, Forwarding forwarding, SigningService signing, Pool database) {
        this.routes = routes;
        this.forwarding = forwarding;
        this.signing = signing;
        this.database = database;
    }

    void install(@Observes Router router) {
        for (String job : List.of("cancel", "speed_up")) {
            routes.addUnscoped(
                    router,
                    HttpMethod.POST,
                    "/server/v1/transactions/:id/" + job,
                    (context, caller) -> caller.has(ServerScope.USERS_SUPPORT)
                            ? asSupport(context, caller, job)
                            : forwarding.forward(context, caller));
        }
    }

    private Uni<?> asSupport(RoutingContext context, ServerCaller caller, String job) {
        Query.of(context);
        var named = new SupportedUser.OfTransaction(caller.projectId(), context.pathParam("id"));
        return signing.support("transactions/sender", named, SupportedUser.Sender.class)
                .call(sender -> SupportLog.add(
                        database,
                        caller.projectId(),
                        sender.userId(),
                        "transaction." + job,
                        SupportLog.actorOf(caller),
                        sender.txnId(),
                        null))
                .chain(sender -> signing.forward(
                        "/support/transactions/" + sender.txnId() + "/" + job, caller, Endpoints.body(context)))
                .invoke(reply -> Forwarding.relay(context, reply));
    }
}
