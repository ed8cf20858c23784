package io.keystead.platform.server;

import io.keystead.platform.errors.Failures;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.framework.RequestBodies;
import io.keystead.platform.http.CurrentRequest;
import io.keystead.platform.http.ErrorResponses;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The checks that run before every route. A path is public, internal or operational ({@code /q/}), and any
 * other does not exist. By the time a route runs, the whole body is in {@code context.body()}.
 */
@Singleton
class RequestFilters {
    private static final Duration DRAIN_TIME = Duration.ofSeconds(5);

    /** A gateway and the router could read these differently, and so disagree on which prefix a path is under. */
    private static final List<String> AMBIGUOUS_PARTS = List.of("/./", "/../", ";", "\\", "%2e", "%2f", "%5c");

    private final List<String> publicPaths;
    private final Cors cors;
    private final InternalAuth internalAuth;

    RequestFilters(
            @ConfigProperty(name = "keystead.public-paths") Optional<List<String>> publicPaths,
            Cors cors,
            InternalAuth internalAuth) {
        this.publicPaths = publicPaths.orElse(List.of());
        this.cors = cors;
        this.internalAuth = internalAuth;
    }

    void installFilters(@Observes HttpFilters filters) {
        filters.register(this::admit, HttpFilters.BEFORE_BODY + 500);
        filters.register(
                BodyHandler.create(false).setBodyLimit(RequestBodies.MAX_BYTES).setMergeFormAttributes(false),
                HttpFilters.BEFORE_BODY - 500);
        filters.register(RequestFilters::fillEmptyBody, HttpFilters.BEFORE_BODY - 501);
    }

    void installErrorHandlers(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(RequestFilters::refuse);
        for (int status : new int[] {400, 404, 405, 406, 415}) {
            router.errorHandler(status, context -> ErrorResponses.send(context, Failures.ofStatus(status)));
        }
    }

    private void admit(RoutingContext context) {
        CurrentRequest.set(context);
        String path = context.request().path();
        if (isAmbiguous(path)) {
            throw Failures.ofStatus(404);
        }
        context.response().putHeader("X-Content-Type-Options", "nosniff").putHeader("Cache-Control", "no-store");
        ignoreFormType(context);
        if (path.startsWith("/q/")) {
            context.next();
        } else if (path.startsWith("/internal/")) {
            internalAuth.check(context);
            context.next();
        } else if (publicPaths.stream().anyMatch(path::startsWith)) {
            cors.handle(context);
        } else {
            throw Failures.ofStatus(404);
        }
    }

    private static boolean isAmbiguous(String path) {
        String closed = path.toLowerCase(Locale.ROOT) + "/";
        return AMBIGUOUS_PARTS.stream().anyMatch(closed::contains);
    }

    /** curl labels every body a form unless it is told otherwise, and only OIDC providers really post one. */
    private static void ignoreFormType(RoutingContext context) {
        String type = Inputs.keyword(String.valueOf(context.request().getHeader("Content-Type")));
        if (type.startsWith("application/x-www-form-urlencoded")
                && !context.request().path().startsWith("/oidc/")) {
            context.request().headers().set("Content-Type", "application/json");
        }
    }

    /** A REST resource takes a missing buffer for a body that is still to come, and would wait for ever. */
    private static void fillEmptyBody(RoutingContext context) {
        if (context.body().buffer() == null) {
            RequestBodies.replace(context, Buffer.buffer());
        }
        context.next();
    }

    private static void refuse(RoutingContext context) {
        Throwable failure = context.failure();
        // BodyHandler fails with 200 when the sender hangs up or resets. That is no incident, and anyone can cause it.
        int status = context.statusCode() == 200 ? 400 : context.statusCode();
        boolean clientsFault = status >= 400 && status < 500;
        ErrorResponses.send(context, failure == null || clientsFault ? Failures.ofStatus(status) : failure);
        if (!context.request().isEnded()) {
            drain(context);
        }
    }

    /**
     * Closing at once could reset the connection before a client that is still sending has read the refusal. Every
     * handler is replaced, which frees what had been read.
     */
    private static void drain(RoutingContext context) {
        long timer = context.vertx()
                .setTimer(
                        DRAIN_TIME.toMillis(),
                        id -> context.request().connection().close());
        context.request()
                .handler(ignored -> {})
                .exceptionHandler(ignored -> {})
                .endHandler(ended -> context.vertx().cancelTimer(timer))
                .resume();
    }
}
