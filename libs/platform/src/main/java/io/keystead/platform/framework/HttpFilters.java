package io.keystead.platform.framework;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Handler;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Observe this event to add a filter that runs before every route. Filters of higher priority run first. */
public final class HttpFilters {
    /** A filter of this priority sees every request. */
    public static final int BEFORE_CHECKS = 2500;

    /** A filter of this priority sees requests that passed the path and origin checks, before their body is read. */
    public static final int BEFORE_BODY = 1500;

    /** A filter of this priority is the last before the route, and sees the whole body. */
    public static final int AFTER_BODY = 900;

    private final Filters filters;

    private HttpFilters(Filters filters) {
        this.filters = filters;
    }

    public void register(Handler<RoutingContext> filter, int priority) {
        filters.register(filter, priority);
    }

    @Singleton
    static class Publisher {
        void publish(@Observes Filters filters, Event<HttpFilters> event) {
            event.fire(new HttpFilters(filters));
        }
    }
}
