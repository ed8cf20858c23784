package io.keystead.platform.tracing;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.framework.HttpFilters;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.SdkTracerProviderBuilder;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Makes a span for each request and each consumed event. Automatic instrumentation is left out, as it would export whole
 * URLs, and those hold OIDC codes and the keys of node providers.
 */
@Singleton
@ChecksSettings
public class Tracing {
    public static final String ID_HEADER = "Keystead-Trace-Id";
    private static final int MAX_NAME_LENGTH = 120;

    private final Vertx vertx;
    private final SdkTracerProvider provider;
    private final Tracer tracer;

    Tracing(
            Vertx vertx,
            @ConfigProperty(name = "quarkus.application.name") String service,
            @ConfigProperty(name = "keystead.otlp.endpoint") Optional<String> collector,
            @ConfigProperty(name = "keystead.otlp.ratio", defaultValue = "0.1") double ratio) {
        InvalidConfigException.require(ratio >= 0 && ratio <= 1, "KEYSTEAD_OTLP_RATIO must be from 0 to 1");
        this.vertx = vertx;
        SdkTracerProviderBuilder builder = SdkTracerProvider.builder()
                .setResource(Resource.create(Attributes.of(AttributeKey.stringKey("service.name"), service)))
                // Sampling depends only on the trace id, so every service keeps the same traces.
                .setSampler(collector.isPresent() ? Sampler.traceIdRatioBased(ratio) : Sampler.alwaysOff());
        collector.ifPresent(url -> builder.addSpanProcessor(exportingTo(url)));
        provider = builder.build();
        tracer = provider.get("keystead");
    }

    /** Runs an event's handler as part of the trace that caused the event. */
    public Uni<Void> consume(String topic, @Nullable String parent, Supplier<Uni<Void>> handler) {
        return Contexts.resumeHere(Contexts.isolated(
                vertx, () -> within(begin("process " + topic, SpanKind.CONSUMER, parent), handler)));
    }

    /** Runs one of several calls that share a request, as part of its own trace. The handler must turn its failures into results. */
    public <T> Uni<T> serve(String name, @Nullable String parent, Supplier<Uni<T>> handler, ToIntFunction<T> status) {
        return Contexts.aside(() -> {
            Span span = begin(name, SpanKind.SERVER, parent);
            return within(span, () -> handler.get().invoke(answer -> note(span, status.applyAsInt(answer))));
        });
    }

    void install(@Observes HttpFilters filters) {
        filters.register(this::serve, HttpFilters.BEFORE_CHECKS);
    }

    @PreDestroy
    void flush() {
        provider.shutdown().join(2, TimeUnit.SECONDS);
    }

    private void serve(RoutingContext context) {
        if (!context.request().path().startsWith("/q/")) {
            Span span = begin("HTTP", SpanKind.SERVER, context.request().getHeader(Trace.PARENT));
            context.response().putHeader(ID_HEADER, span.getSpanContext().getTraceId());
            if (span.isRecording()) {
                context.addEndHandler(ended -> finish(span, context));
            }
        }
        context.next();
    }

    /** Ends the span however the work ends, a cancellation included. */
    private static <T> Uni<T> within(Span span, Supplier<Uni<T>> work) {
        return Uni.createFrom().<T>deferred(work::get).onTermination().invoke((item, failure, cancelled) -> {
            if (failure != null) {
                span.setStatus(StatusCode.ERROR);
            }
            span.end();
        });
    }

    private Span begin(String name, SpanKind kind, @Nullable String parent) {
        Span span = tracer.spanBuilder(name)
                .setSpanKind(kind)
                .setParent(Trace.continuing(parent))
                .startSpan();
        Trace.enter(span);
        return span;
    }

    private static void finish(Span span, RoutingContext context) {
        int status = context.response().getStatusCode();
        String name = context.request().method() + " " + context.request().path();
        if (status != 404 && name.length() <= MAX_NAME_LENGTH) {
            span.updateName(name);
        }
        note(span, status);
        span.end();
    }

    private static void note(Span span, int status) {
        span.setAttribute("http.response.status_code", status)
                .setStatus(status >= 500 ? StatusCode.ERROR : StatusCode.UNSET);
    }

    private static BatchSpanProcessor exportingTo(String collector) {
        String url = collector.strip().replaceFirst("(/v1/traces)?/*$", "") + "/v1/traces";
        InvalidConfigException.require(
                url.matches("https?://\\S+"), "KEYSTEAD_OTLP_ENDPOINT must be an http or https URL");
        return BatchSpanProcessor.builder(
                        OtlpHttpSpanExporter.builder().setEndpoint(url).build())
                .setScheduleDelay(Duration.ofSeconds(1))
                .build();
    }
}
