package io.keystead.auth.webhooks;

import io.keystead.auth.server.ServerRequests;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** {@code /server/v1/webhooks}. */
@Singleton
class WebhookRoutes {
    private static final String ALL = "/server/v1/webhooks";
    private static final int USUAL_PAGE = 50;
    private static final int MAX_PAGE = 100;

    private final ServerRoutes routes;
    private final Webhooks webhooks;
    private final DeliveryLog log;

    private interface Action {
        Uni<? extends Record> run(RoutingContext context, ServerCaller caller, Webhook webhook);
    }

    private record NoFields() {}

    WebhookRoutes(ServerRoutes routes, Webhooks webhooks, DeliveryLog log) {
        this.routes = routes;
        this.webhooks = webhooks;
        this.log = log;
    }

    void installWebhooks(@Observes Router router) {
        routes.add(
                router,
                HttpMethod.POST,
                ALL,
                ServerScope.WEBHOOKS,
                (context, caller) -> webhooks.create(caller, ServerRequests.body(context, Webhooks.Create.class)));
        routes.add(
                router,
                HttpMethod.GET,
                ALL,
                ServerScope.WEBHOOKS,
                (context, caller) -> webhooks.list(caller.projectId()).map(found -> new Listing<>(found, null)));
        add(
                router,
                HttpMethod.GET,
                "",
                (context, caller, webhook) -> Uni.createFrom().item(WebhookView.of(webhook)));
        add(
                router,
                HttpMethod.PATCH,
                "",
                (context, caller, webhook) ->
                        webhooks.update(caller, webhook, ServerRequests.body(context, Webhooks.Update.class)));
        add(router, HttpMethod.DELETE, "", (context, caller, webhook) -> webhooks.delete(webhook));
        add(
                router,
                HttpMethod.POST,
                "/rotate",
                (context, caller, webhook) ->
                        webhooks.rotate(caller, webhook, ServerRequests.body(context, Webhooks.Rotate.class)));
    }

    void installDeliveries(@Observes Router router) {
        add(
                router,
                HttpMethod.GET,
                "/deliveries",
                (context, caller, webhook) -> page(context, webhook),
                "state",
                "type",
                "cursor",
                "limit");
        add(
                router,
                HttpMethod.GET,
                "/deliveries/:delivery_id",
                (context, caller, webhook) -> log.get(webhook, context.pathParam("delivery_id")));
        add(router, HttpMethod.POST, "/deliveries/:delivery_id/replay", (context, caller, webhook) -> {
            ServerRequests.body(context, NoFields.class);
            return log.replay(webhook, context.pathParam("delivery_id"));
        });
        add(
                router,
                HttpMethod.POST,
                "/replay",
                (context, caller, webhook) ->
                        log.replayFailed(webhook, ServerRequests.body(context, DeliveryLog.Replay.class)));
        add(router, HttpMethod.POST, "/test", (context, caller, webhook) -> {
            ServerRequests.body(context, NoFields.class);
            return log.test(webhook);
        });
    }

    /** Adds a route under one webhook. Its action runs only if that webhook is the caller's project's. */
    private void add(Router router, HttpMethod method, String path, Action action, String... parameters) {
        routes.add(
                router,
                method,
                ALL + "/:id" + path,
                ServerScope.WEBHOOKS,
                (context, caller) -> webhooks.require(caller.projectId(), context.pathParam("id"))
                        .chain(webhook -> action.run(context, caller, webhook)),
                parameters);
    }

    private Uni<Listing<DeliveryView>> page(RoutingContext context, Webhook webhook) {
        Query query = Query.checked(context);
        return log.page(
                webhook,
                query.text("state"),
                query.text("type").orElse("*"),
                query.position().orElse(Long.MAX_VALUE),
                query.limit(USUAL_PAGE, MAX_PAGE));
    }
}
