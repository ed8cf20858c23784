package io.keystead.platform.framework;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;

/** The body of a request, which is read into memory before any route runs. */
public final class RequestBodies {
    public static final int MAX_BYTES = 1024 * 1024;

    private RequestBodies() {}

    /** Later handlers and REST resources see this body in place of the one that was sent. */
    public static void replace(RoutingContext context, Buffer body) {
        ((RoutingContextInternal) context).setBody(body);
    }
}
