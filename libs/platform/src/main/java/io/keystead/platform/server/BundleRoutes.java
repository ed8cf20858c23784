package io.keystead.platform.server;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.http.IgnoredFields;
import io.keystead.platform.internal.Bundle;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.UnknownFields;
import io.keystead.platform.limits.LoadShedding;
import io.keystead.platform.tracing.Tracing;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.http.Outcome;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Unpacks each {@link Bundle}, and serves its calls through the method's ordinary REST resource. Every call has its own
 * caller, Vert.x context, trace, metrics and outcome, and counts towards the limit on concurrent requests.
 */
@Singleton
class BundleRoutes {
    private final InternalAuth auth;
    private final Tracing tracing;
    private final MeterRegistry metrics;

    BundleRoutes(InternalAuth auth, Tracing tracing, MeterRegistry metrics) {
        this.auth = auth;
        this.tracing = tracing;
        this.metrics = metrics;
    }

    void install(@Observes Router router, BeanManager beans) {
        for (String path : Bundle.METHOD_PATHS) {
            ResourceMethod.at(path, beans)
                    .ifPresent(method ->
                            router.post(Bundle.pathFor(path)).handler(context -> serve(context, path, method)));
        }
    }

    private void serve(RoutingContext context, String path, ResourceMethod method) {
        Bundle bundle = Json.read(context.body().buffer().getBytes(), Bundle.class);
        if (bundle.calls().isEmpty() || bundle.calls().size() > Bundle.MAX_CALLS) {
            throw ApiException.invalid("calls", "must have 1 to " + Bundle.MAX_CALLS + " entries");
        }
        LoadShedding.countAs(context, bundle.calls().size());
        long started = System.nanoTime();
        List<Uni<Bundle.Answer>> answers = bundle.calls().stream()
                .map(call -> tracing.serve(
                                "POST " + path,
                                call.traceparent(),
                                () -> answer(context, method, call),
                                Bundle.Answer::status)
                        .invoke(answer -> count(path, answer.status(), started)))
                .toList();
        Cancellable work = Uni.join()
                .all(answers)
                .andFailFast()
                .subscribe()
                .with(
                        all -> context.response()
                                .putHeader("Content-Type", "application/json")
                                .end(Buffer.buffer(Json.bytes(new Bundle.Answers(all)))),
                        context::fail);
        // As for a REST resource, work that has not begun is dropped when the caller disconnects.
        context.addEndHandler(ended -> work.cancel());
    }

    private Uni<Bundle.Answer> answer(RoutingContext context, ResourceMethod method, Bundle.Call call) {
        List<String> unknown = new ArrayList<>();
        return Uni.createFrom()
                .<Object>deferred(() -> {
                    byte[] body = call.bodyBytes();
                    Class<?> type = method.requestType();
                    if (unknown.addAll(UnknownFields.in(body, type))) {
                        RequestReader.refuseIfStrict(
                                unknown,
                                type,
                                Optional.of(auth.project(call.caller().projectId())));
                    }
                    return method.call(Json.read(body, type), InternalAuth.onBehalfOf(context, call.caller()));
                })
                .map(response -> new Bundle.Answer(200, Json.text(response), IgnoredFields.headerValue(unknown)))
                .onFailure()
                .recoverWithItem(failure -> {
                    ErrorBody refusal = Failures.explain(failure).body();
                    return new Bundle.Answer(refusal.status(), Json.text(refusal), IgnoredFields.headerValue(unknown));
                });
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
}
