package io.keystead.platform.server;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.inject.Singleton;
import java.util.Set;

/** Keeps callers from choosing metric labels: a request may be answered before any route has matched its path. */
@Singleton
class RequestMetrics implements MeterFilter {
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS");

    @Override
    public Meter.Id map(Meter.Id id) {
        String method = id.getTag("method");
        String status = id.getTag("status");
        if (!id.getName().equals("http.server.requests") || method == null || status == null) {
            return id;
        }
        boolean routed = status.matches("[25]..") && !method.equals("OPTIONS");
        Meter.Id named = routed ? id : id.withTag(Tag.of("uri", "OTHER"));
        return METHODS.contains(method) ? named : named.withTag(Tag.of("method", "OTHER"));
    }
}
