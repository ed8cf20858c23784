package io.keystead.platform.internal;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.platform.limits.LoadShedding;
import io.keystead.platform.tracing.Tracing;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Serves each call of a bundle as a request of its own: it takes a place, continues its trace, and fails alone. */
@Singleton
public class Unbundler {
    private final LoadShedding shedding;
    private final Tracing tracing;

    Unbundler(LoadShedding shedding, Tracing tracing) {
        this.shedding = shedding;
        this.tracing = tracing;
    }

    /** Each call's span has the given name. */
    public <R> Uni<Bundle.Answers> answer(
            RoutingContext context,
            Bundle bundle,
            String name,
            Class<R> requestType,
            BiFunction<Caller, R, Uni<? extends Record>> method) {
        InternalAuth.requireAdmitted(context);
        if (bundle.calls().isEmpty() || bundle.calls().size() > Bundle.MAX_CALLS) {
            throw ApiException.invalid(
                    Reason.INVALID_REQUEST, "calls", "must have 1 to " + Bundle.MAX_CALLS + " entries");
        }
        shedding.countAs(context, bundle.calls().size());
        List<Uni<Bundle.Answer>> answers = bundle.calls().stream()
                .map(call -> tracing.serve(
                        name,
                        call.traceparent(),
                        () -> answer(() -> method.apply(call.caller(), Json.read(call.bodyBytes(), requestType))),
                        Bundle.Answer::status))
                .toList();
        return Uni.join().all(answers).andFailFast().map(Bundle.Answers::new);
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
