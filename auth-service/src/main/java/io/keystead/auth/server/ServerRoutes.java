package io.keystead.auth.server;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.staff.StaffAudit;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;

/** Joins a handler of the server API to the router. No handler runs before the server key is proved. */
@Singleton
public class ServerRoutes {
    /** After every route that has a method, and before the route that forwards. */
    static final int OTHER_METHODS_ORDER = 4000;

    private final ServerAuth auth;

    ServerRoutes(ServerAuth auth) {
        this.auth = auth;
    }

    /**
     * Adds a route that needs the scope, and answers the action's record.
     *
     * @param path such as {@code /server/v1/keys/:id}
     * @param parameters the query parameters that it takes. Any other is refused
     */
    public void add(
            Router router,
            HttpMethod method,
            String path,
            ServerScope scope,
            BiFunction<RoutingContext, ServerCaller, Uni<? extends Record>> action,
            String... parameters) {
        addUnscoped(router, method, path, (context, caller) -> {
            caller.require(scope);
            Query.of(context, parameters);
            return action.apply(context, caller).invoke(answer -> {
                StaffAudit.noteAnswer(context, answer);
                Endpoints.reply(context, answer);
            });
        });
    }

    /** Adds a route whose scope depends on what it is asked. The work must have one checked, and ends the response. */
    public void addUnscoped(
            Router router, HttpMethod method, String path, BiFunction<RoutingContext, ServerCaller, Uni<?>> work) {
        router.route(method, path).handler(authenticated(work));
        router.route(path).order(OTHER_METHODS_ORDER).handler(authenticated((context, caller) -> {
            throw Failures.ofStatus(405);
        }));
    }

    /** The work ends the response. If it fails instead, the caller gets the error body. */
    Handler<RoutingContext> authenticated(BiFunction<RoutingContext, ServerCaller, Uni<?>> work) {
        return context ->
                Endpoints.run(context, () -> auth.caller(context).chain(caller -> work.apply(context, caller)));
    }
}
