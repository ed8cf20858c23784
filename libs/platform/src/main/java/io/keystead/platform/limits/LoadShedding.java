package io.keystead.platform.limits;

import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.http.Edge;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Refuses a request at once while the replica has its fill of them. A request counts from when its body is in, so
 * that a slow sender holds no place, and a large body counts as many.
 */
@Singleton
class LoadShedding {
    private static final int BYTES_PER_PLACE = 32 * 1024;

    private final AtomicInteger taken = new AtomicInteger();
    private final int places;
    private final Counter shed;

    LoadShedding(Settings settings, MeterRegistry metrics) {
        places = settings.maxConcurrentRequests();
        shed = metrics.counter("keystead.requests.shed");
        metrics.gauge("keystead.requests.in.progress", taken);
    }

    void install(@Observes Filters filters) {
        filters.register(this::admit, Edge.AFTER_BODY);
    }

    private void admit(RoutingContext context) {
        if (isCounted(context)) {
            int needed = 1 + Math.max(0, context.body().length()) / BYTES_PER_PLACE;
            if (taken.getAndAdd(needed) >= places) {
                taken.addAndGet(-needed);
                shed.increment();
                throw ApiException.overloaded();
            }
            context.addEndHandler(ended -> taken.addAndGet(-needed));
        }
        context.next();
    }

    /** Probes must pass under load, an MCP event stream idles for minutes, and a caller who has left would never give the place back. */
    private static boolean isCounted(RoutingContext context) {
        String path = context.request().path();
        return !path.startsWith("/q/")
                && !(path.startsWith("/mcp") && context.request().method().equals(HttpMethod.GET))
                && !context.response().closed();
    }
}
