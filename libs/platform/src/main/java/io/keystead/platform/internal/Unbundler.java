package io.keystead.platform.internal;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.platform.limits.LoadShedding;
import io.keystead.platform.tracing.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.http.Outcome;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Serves each call of a bundle as a request of its own: with a place, a trace, a count and an outcome. */
@Singleton
public class Unbundler {

    private final Tracing tracing;
    private final MeterRegistry metrics;

    Unbundler(Tracing tracing, MeterRegistry metrics) {
        this.tracing = tracing;
        this.metrics = metrics;
    }

    /** Spans and metrics name each call by {@code path}, the method's own route. */
    public <R> Uni<Bundle.Answers> answer(
            RoutingContext context,
            Bundle bundle,
            String path,
            Class<R> requestType,
            BiFunction<Caller, R, Uni<? extends Record>> method) {
        InternalAuth.requireAdmitted(context);
        if (bundle.calls().isEmpty() || bundle.calls().size() > Bundle.MAX_CALLS) {
            throw ApiException.invalid(
                    Reason.INVALID_REQUEST, "calls", "must have 1 to " + Bundle.MAX_CALLS + " entries");
        }
        LoadShedding.countAs(context, bundle.calls().size());
        long started = System.nanoTime();
        List<Uni<Bundle.Answer>> answers = bundle.calls().stream()
                .map(call -> tracing.serve(
                                "POST " + path,
                                call.traceparent(),
                                () -> answer(
                                        () -> method.apply(call.caller(), Json.read(call.bodyBytes(), requestType))),
                                Bundle.Answer::status)
                        .invoke(answer -> count(path, answer.status(), started)))
                .toList();
        return Uni.join().all(answers).andFailFast().map(Bundle.Answers::new);
    }

    /** The bundle itself is a 200 even if every call fails, so alerts need the calls' own statuses. */
    private void count(String path, int status, long started) {
        metrics.timer(
                        "http.server.requests",
                        Tags.of(
                                Tag.of("method", "POST"),
                                Tag.of("uri", path),
                                Tag.of("status", Integer.toString(status)),
                                Outcome.forStatus(status).asTag()))
                .record(System.nanoTime() - started, TimeUnit.NANOSECONDS);
    }

    private static Uni<Bundle.Answer> answer(Supplier<Uni<? extends Record>> work) {
        return Uni.createFrom()
                .<Record>deferred(work)
                .map(response -> new Bundle.Answer(200, Json.text(response)))
                .onFailure()
                .recoverWithItem(failure -> {
                    ErrorBody refusal = Failures.explain(failure).body();
                    return new Bundle.Answer(refusal.status(), Json.text(refusal));
                });
    }
}
