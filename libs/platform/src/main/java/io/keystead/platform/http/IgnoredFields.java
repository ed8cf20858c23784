package io.keystead.platform.http;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The response header that names the fields of a request that had no effect. */
public final class IgnoredFields {
    public static final String HEADER = "Keystead-Ignored-Fields";

    private IgnoredFields() {}

    /** Null if there are none. */
    public static @Nullable String headerValue(List<String> paths) {
        return paths.isEmpty() ? null : String.join(", ", paths);
    }

    public static void report(RoutingContext request, @Nullable String headerValue) {
        if (headerValue != null && !request.response().headWritten()) {
            request.response().putHeader(HEADER, headerValue);
        }
    }
}
