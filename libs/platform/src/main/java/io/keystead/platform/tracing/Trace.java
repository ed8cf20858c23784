package io.keystead.platform.tracing;

import io.keystead.platform.framework.VertxContexts;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.vertx.core.Context;
import java.util.List;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** The trace of the request or event at hand. It lives on the work's own Vert.x context, and ends with it. */
public final class Trace {
    /** The W3C name, for an HTTP header, a Kafka header and a CloudEvents attribute alike. */
    public static final String PARENT = "traceparent";

    private static final String LOG_FIELD = "traceId";
    private static final TextMapGetter<String> PARENT_ONLY = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String parent) {
            return List.of(PARENT);
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
            return key.equals(PARENT) ? parent : null;
        }
    };

    private Trace() {}

    /** What to send on, so that the receiver's span is a child of this one. Null in background work. */
    public static @Nullable String parent() {
        Context context = VertxContexts.currentIsolatedContext();
        return context == null ? null : context.getLocal(Trace.class);
    }

    static void enter(Span span) {
        Context context = VertxContexts.currentIsolatedContext();
        if (context != null) {
            W3CTraceContextPropagator.getInstance()
                    .inject(
                            io.opentelemetry.context.Context.root().with(span),
                            context,
                            (carrier, name, value) -> context.putLocal(Trace.class, value));
            MDC.put(LOG_FIELD, span.getSpanContext().getTraceId());
        }
    }

    /** Text that is not a traceparent begins a new trace, as the standard asks. */
    static io.opentelemetry.context.Context continuing(@Nullable String parent) {
        return W3CTraceContextPropagator.getInstance()
                .extract(io.opentelemetry.context.Context.root(), parent, PARENT_ONLY);
    }
}
