package io.keystead.platform.limits;

import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.framework.RequestBodies;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Bounds the bodies that are still arriving, in size and in time. They are held in memory, and anyone may send one. */
@Singleton
class Uploads {
    private static final int MAX_BYTES = 48 * 1024 * 1024;
    /** A body up to this size costs no more than its connection. It takes no permits, so large uploads cannot starve it. */
    private static final int SMALL_BYTES = 4096;

    private static final String RELEASE = Uploads.class.getName();

    private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(MAX_BYTES);
    private final RequestLimits limits;
    private final Duration timeLimit;
    private final Counter shed;

    Uploads(
            RequestLimits limits,
            @ConfigProperty(name = "quarkus.http.read-timeout") Duration timeLimit,
            MeterRegistry metrics) {
        this.limits = limits;
        this.timeLimit = timeLimit;
        this.shed = metrics.counter("keystead.requests.shed");
        metrics.gauge("keystead.uploads.bytes", limiter, ConcurrencyLimiter::taken);
    }

    void install(@Observes HttpFilters filters) {
        filters.register(this::begin, HttpFilters.BEFORE_BODY - 1);
        filters.register(Uploads::end, HttpFilters.AFTER_BODY + 1);
    }

    private void begin(RoutingContext context) {
        int bytes = largestSize(context.request());
        if (bytes > 0) {
            watch(context, bytes);
        }
        context.next();
    }

    /** The permits are released when the body is in, when the response ends, or both: a second release does nothing. */
    private void watch(RoutingContext context, int bytes) {
        Runnable releasePermits =
                bytes > SMALL_BYTES ? limiter.acquire(bytes, limits.clientGroups(context), shed)::release : () -> {};
        long deadline = context.vertx().setTimer(timeLimit.toMillis(), id -> context.fail(408));
        Runnable release = () -> {
            context.vertx().cancelTimer(deadline);
            releasePermits.run();
        };
        context.put(RELEASE, release).addEndHandler(ended -> release.run());
    }

    private static void end(RoutingContext context) {
        context.<Runnable>get(RELEASE, () -> {}).run();
        context.next();
    }

    /** Netty has already refused a length that is not a number. */
    private static int largestSize(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
            return RequestBodies.MAX_BYTES;
        }
        if (length == null) {
            return request.version() == HttpVersion.HTTP_2 ? RequestBodies.MAX_BYTES : 0;
        }
        return (int) Math.min(Long.parseLong(length.strip()), RequestBodies.MAX_BYTES);
    }
}
