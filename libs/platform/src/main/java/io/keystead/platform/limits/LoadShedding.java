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
 * Answers 503 at once while the replica is serving {@code maxConcurrentRequests}. A request takes its permits only when
 * its body has arrived, so that a slow sender holds none. A large body takes several.
 */
@Singleton
public class LoadShedding {
    private static final int BYTES_PER_PERMIT = 32 * 1024;
    /** These wait for a chain's node, and anyone may call them. */
    private static final String OPEN_METHODS = "/rpc/WalletPublic/";

    private static final String LEASE = LoadShedding.class.getName();

    private final ConcurrencyLimiter limiter;
    private final RequestLimits limits;
    private final Counter shed;

    LoadShedding(Settings settings, RequestLimits limits, MeterRegistry metrics) {
        this.limiter = new ConcurrencyLimiter(settings.maxConcurrentRequests());
        this.limits = limits;
        this.shed = metrics.counter("keystead.requests.shed");
        metrics.gauge("keystead.requests.in.progress", limiter, ConcurrencyLimiter::taken);
    }

    /** Keeps the request's permits until the work ends, even if its caller disconnects. Subscribe only once. */
    public static <T> Uni<T> countUntilDone(RoutingContext context, Uni<T> work) {
        ConcurrencyLimiter.Lease lease = context.get(LEASE);
        return lease != null && lease.hold() ? work.onTermination().invoke(lease::release) : work;
    }

    /** Makes a request that carries several calls take a permit for each. */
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
        // Probes must pass under load, and a closed response would never release its permits.
        if (!context.request().path().startsWith("/q/") && !context.response().closed()) {
            int count = 1 + Math.max(0, context.body().length()) / BYTES_PER_PERMIT;
            ConcurrencyLimiter.Lease lease = limiter.acquire(count, groups(context), shed);
            context.put(LEASE, lease).addEndHandler(ended -> lease.release());
        }
        context.next();
    }

    private List<String> groups(RoutingContext context) {
        return context.request().path().startsWith(OPEN_METHODS)
                ? List.of(limits.clientAddress(context), OPEN_METHODS)
                : limits.clientGroups(context);
    }
}
