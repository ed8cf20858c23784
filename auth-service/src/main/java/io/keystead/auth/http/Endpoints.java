package io.keystead.auth.http;

import io.keystead.platform.errors.Failures;
import io.keystead.platform.http.ErrorResponses;
import io.keystead.platform.json.Json;
import io.keystead.platform.limits.LoadShedding;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Joins reactive handlers to the router. These are plain routes, so that a signed body is seen byte for byte. */
public final class Endpoints {
    private Endpoints() {}

    /** The handler ends the response. If it fails instead, the caller gets the error body. */
    public static void add(
            Router router, String path, Set<HttpMethod> methods, Function<RoutingContext, Uni<?>> handler) {
        router.route(path)
                .handler(context -> run(context, () -> {
                    // The router also matches a trailing or doubled slash.
                    if (!context.request().path().equals(path)) {
                        throw Failures.ofStatus(404);
                    }
                    if (!methods.contains(context.request().method())) {
                        context.response()
                                .putHeader(
                                        "Allow",
                                        methods.stream()
                                                .map(HttpMethod::name)
                                                .sorted()
                                                .collect(Collectors.joining(", ")));
                        throw Failures.ofStatus(405);
                    }
                    return handler.apply(context);
                }));
    }

    /** The same, for a route that is already matched. */
    public static void run(RoutingContext context, Supplier<Uni<?>> handler) {
        Uni.createFrom()
                .<Object>deferred(handler)
                .plug(work -> LoadShedding.countUntilDone(context, work))
                .subscribe()
                .with(done -> {}, failure -> ErrorResponses.send(context, failure));
    }

    public static byte[] body(RoutingContext context) {
        Buffer body = context.body().buffer();
        return body == null ? new byte[0] : body.getBytes();
    }

    public static void reply(RoutingContext context, Record value) {
        reply(context, 200, Buffer.buffer(Json.bytes(value)));
    }

    public static void reply(RoutingContext context, int status, Buffer json) {
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", "application/json")
                .end(json);
    }
}
