package io.keystead.platform.limits;

import io.keystead.platform.config.Settings;
import io.keystead.platform.framework.HttpFilters;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Refuses a request at once while the replica has its fill of them. A request counts from when its body is in, so
 * that a slow sender holds no place, and a large body counts as many.
 */
@Singleton
public class LoadShedding {
    private static final int BYTES_PER_PERMIT = 32 * 1024;
    /** These wait for a chain's node, and anyone may call them. */
    private static final String OPEN_METHODS = "/rpc/WalletPublic/";

    private static final String LEASE = LoadShedding.class.getName();

    private final ConcurrencyLimiter places;
    private final RequestLimits limits;
    private final Counter shed;

    LoadShedding(Settings settings, RequestLimits limits, MeterRegistry metrics) {
        this.places = new ConcurrencyLimiter(settings.maxConcurrentRequests());
        this.limits = limits;
        this.shed = metrics.counter("keystead.requests.shed");
        metrics.gauge("keystead.requests.in.progress", places, ConcurrencyLimiter::taken);
    }

    /** For work that goes on when its caller hangs up: the request keeps its places until that has ended too. Subscribe once. */
    public static <T> Uni<T> countUntilDone(RoutingContext context, Uni<T> work) {
        ConcurrencyLimiter.Lease lease = context.get(LEASE);
        return lease != null && lease.hold() ? work.onTermination().invoke(lease::release) : work;
    }

    /** For a request that turns out to hold so many calls. It has one place already. */
    public static void countAs(RoutingContext context, int calls) {
        ConcurrencyLimiter.Lease lease = context.get(LEASE);
        if (lease != null) {
            lease.grow(calls - 1);
        }
    }

    void install(@Observes HttpFilters filters) {
        filters.register(this::admit, HttpFilters.AFTER_BODY);
    }

    private void admit(RoutingContext context) {
        // Probes must pass under load, and a caller who has left would never give the place back.
        if (!context.request().path().startsWith("/q/") && !context.response().closed()) {
            int count = 1 + Math.max(0, context.body().length()) / BYTES_PER_PERMIT;
            ConcurrencyLimiter.Lease lease = places.acquire(count, shares(context), shed);
            context.put(LEASE, lease).addEndHandler(ended -> lease.release());
        }
        context.next();
    }

    private List<String> shares(RoutingContext context) {
        return context.request().path().startsWith(OPEN_METHODS)
                ? List.of(limits.clientAddress(context), OPEN_METHODS)
                : limits.shares(context);
    }
}
