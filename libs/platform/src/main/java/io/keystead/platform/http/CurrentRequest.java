package io.keystead.platform.http;

import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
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
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context)
                ? Optional.ofNullable(context.getLocal(CurrentRequest.class))
                : Optional.empty();
    }
}
