package io.keystead.platform.http;

import io.keystead.platform.framework.VertxContexts;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** Finds the HTTP request that the running code serves. It is kept on the request's own Vert.x context. */
public final class CurrentRequest {
    private CurrentRequest() {}

    public static void set(RoutingContext request) {
        Vertx.currentContext().putLocal(CurrentRequest.class, request);
    }

    /** Empty in background work, and on a thread that Vert.x does not manage. */
    public static Optional<RoutingContext> find() {
        return Optional.ofNullable(VertxContexts.currentIsolatedContext())
                .map(context -> context.getLocal(CurrentRequest.class));
    }
}
