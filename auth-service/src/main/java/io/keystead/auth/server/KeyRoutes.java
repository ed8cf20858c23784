package io.keystead.auth.server;

import io.keystead.auth.serverkeys.Actor;
import io.keystead.auth.serverkeys.KeyIssuer;
import io.keystead.auth.serverkeys.KeyRequests;
import io.keystead.auth.serverkeys.KeyRevoker;
import io.keystead.auth.serverkeys.KeyStatus;
import io.keystead.auth.serverkeys.KeyView;
import io.keystead.auth.serverkeys.ServerKeys;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.stream.Stream;

/** {@code /server/v1/keys}, with which one server key manages the project's others. */
@Singleton
class KeyRoutes {
    private static final String KEYS = "/server/v1/keys";
    private static final int USUAL_PAGE = 50;
    private static final int MAX_PAGE = 100;

    private final ServerRoutes routes;
    private final ServerKeys keys;
    private final KeyIssuer issuer;
    private final KeyRevoker revoker;

    KeyRoutes(ServerRoutes routes, ServerKeys keys, KeyIssuer issuer, KeyRevoker revoker) {
        this.routes = routes;
        this.keys = keys;
        this.issuer = issuer;
        this.revoker = revoker;
    }

    void install(@Observes Router router) {
        routes.add(
                router,
                HttpMethod.POST,
                KEYS,
                ServerScope.KEYS,
                (context, caller) -> create(context, Actor.of(caller)));
        routes.add(
                router,
                HttpMethod.GET,
                KEYS,
                ServerScope.KEYS,
                (context, caller) -> list(context, Actor.of(caller)),
                "status",
                "cursor",
                "limit");
        routes.add(
                router,
                HttpMethod.GET,
                KEYS + "/:id",
                ServerScope.KEYS,
                (context, caller) -> keys.view(caller.projectId(), context.pathParam("id")));
        routes.add(
                router,
                HttpMethod.POST,
                KEYS + "/:id/rotate",
                ServerScope.KEYS,
                (context, caller) -> issuer.rotate(
                        Actor.of(caller),
                        context.pathParam("id"),
                        ServerRequests.body(context, KeyRequests.Rotate.class)));
        routes.add(
                router,
                HttpMethod.POST,
                KEYS + "/:id/revoke",
                ServerScope.KEYS,
                (context, caller) -> revoke(context, Actor.of(caller)));
    }

    Uni<KeyView> create(RoutingContext context, Actor actor) {
        return issuer.create(actor, ServerRequests.body(context, KeyRequests.Create.class));
    }

    Uni<Listing<KeyView>> list(RoutingContext context, Actor actor) {
        Query query = Query.checked(context);
        return keys.page(
                        actor.projectId(),
                        query.text("status").map(KeyRoutes::status),
                        query.position().orElse(Long.MAX_VALUE),
                        query.limit(USUAL_PAGE, MAX_PAGE))
                .map(found -> new Listing<>(found.keys(), Objects.toString(found.next(), null)));
    }

    Uni<KeyRevoker.Revocation> revoke(RoutingContext context, Actor actor) {
        return revoker.revoke(actor, context.pathParam("id"), ServerRequests.body(context, KeyRequests.Revoke.class));
    }

    private static KeyStatus status(String written) {
        return Stream.of(KeyStatus.values())
                .filter(status -> status.wireName().equals(Inputs.keyword(written)))
                .findFirst()
                .orElseThrow(() -> ApiException.invalid("status", "must be active, expired or revoked"));
    }
}
