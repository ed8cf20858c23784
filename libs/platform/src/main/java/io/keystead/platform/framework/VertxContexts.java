package io.keystead.platform.framework;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import org.jspecify.annotations.Nullable;

/** Creates Vert.x contexts, for which there is no public API. */
public final class VertxContexts {
    private VertxContexts() {}

    /** The context of the request or job at hand. Null on a context that many share, and on a thread without one. */
    public static @Nullable Context currentIsolatedContext() {
        Context context = Vertx.currentContext();
        return context != null && VertxContext.isDuplicatedContext(context) ? context : null;
    }

    /** A new context on one of the event loops, whichever thread asks. */
    public static Context newEventLoopContext(Vertx vertx) {
        return ((VertxInternal) vertx).createEventLoopContext();
    }

    /** A context on the same thread with local data of its own, in which Hibernate Reactive may open a session. */
    public static Context newIsolatedContext(Context eventLoop) {
        Context context = VertxContext.createNewDuplicatedContext(VertxContext.getRootContext(eventLoop));
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }
}
