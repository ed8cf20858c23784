package io.keystead.auth.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.indexer.IndexerService;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Passes on each request of the server API that no route here answers: deposits to indexer-service, and the rest to
 * signing-service. That service checks the scope.
 */
@Singleton
public class Forwarding {
    private static final Set<String> METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE");
    private static final Pattern DEPOSITS = Pattern.compile(ServerCaller.PATH + "v1/deposits(/.*)?");

    /** The code that both APIs share names these fields as the wallet protocol does. */
    private static final Map<String, String> FIELD_NAMES =
            Map.of("txnId", "transaction_id", "walletId", "wallet_id", "idempotencyKey", "Idempotency-Key");

    private final ServerRoutes routes;
    private final SigningService signing;
    private final IndexerService indexer;

    Forwarding(ServerRoutes routes, SigningService signing, IndexerService indexer) {
        this.routes = routes;
        this.signing = signing;
        this.indexer = indexer;
    }

    void install(@Observes Router router) {
        router.route(ServerCaller.PATH + "*")
                .order(ServerRoutes.OTHER_METHODS_ORDER + 1)
                .handler(routes.authenticated(this::forward));
    }

    /** Passes the request on under its own path, and ends the response. */
    public Uni<?> forward(RoutingContext context, ServerCaller caller) {
        if (!METHODS.contains(caller.request().method())) {
            throw Failures.ofStatus(405);
        }
        if (DEPOSITS.matcher(context.request().path()).matches()) {
            return indexer.forward(ServerAuth.uri(context.request()), caller, Endpoints.body(context))
                    .invoke(reply -> relay(context, reply));
        }
        return ask(context, caller)
                .invoke(reply -> {
                    if (reply.status() >= 500 && RefusalHeaders.isSendWithoutKey(context.request())) {
                        throw Json.readTrusted(reply.body().toString(), ErrorBody.class)
                                .toException();
                    }
                    relay(context, reply);
                })
                .onFailure(failure -> RefusalHeaders.isSendWithoutKey(context.request()))
                .transform(Forwarding::outcomeUnknown);
    }

    /** Passes the request on to signing-service, and leaves the response to the caller. */
    public Uni<InternalClient.Reply> ask(RoutingContext context, ServerCaller caller) {
        return signing.forward(ServerAuth.uri(context.request()), caller, Endpoints.body(context));
    }

    /** The usual advice to try again would have the caller pay twice. */
    private static ApiException outcomeUnknown(Throwable failure) {
        ApiException problem = Failures.explain(failure);
        ErrorBody body = problem.body();
        ApiException unknown = new ApiException(
                        problem.code(),
                        Reason.UNKNOWN,
                        body.message().replace(" Try again shortly.", "")
                                + " If this was a send, it may have been accepted."
                                + " Look at the wallet's transactions before you send again.")
                .withStatus(body.status());
        body.details().forEach(unknown::with);
        return unknown;
    }

    /** Ends the response with another service's reply. */
    public static void relay(RoutingContext context, InternalClient.Reply reply) {
        JsonNode error = reply.status() < 400
                ? MissingNode.getInstance()
                : Json.readTrusted(reply.body().toString(), JsonNode.class);
        JsonNode wait = error.at("/details/retryAfterSeconds");
        if (wait.isNumber()) {
            context.response().putHeader(RefusalHeaders.RETRY_AFTER, wait.asText());
        }
        if (reply.status() == 409 && error.path("retryable").asBoolean()) {
            context.response().putHeader(RefusalHeaders.SHOULD_RETRY, "true");
        }
        if (error instanceof ObjectNode body) {
            // The wallet protocol gives this error 401, which a client of this API would take for a wrong key.
            int status = body.path("code").asInt() == ErrorCode.ACCESS_ERROR.number() ? 403 : reply.status();
            renameField(body);
            Endpoints.reply(context, status, Buffer.buffer(Json.bytes(body.put("status", status))));
        } else {
            Endpoints.reply(context, reply.status(), reply.body().getDelegate());
        }
    }

    /** An unknown field keeps the name that its caller wrote. */
    private static void renameField(ObjectNode error) {
        String field = error.at("/details/field").asText();
        String name = FIELD_NAMES.get(field);
        if (name != null && error.at("/details/unknownFields").isMissingNode()) {
            String message = error.path("message").asText().replaceFirst("^" + field, name);
            error.put("message", message)
                    .put("msg", message)
                    .withObjectProperty("details")
                    .put("field", name);
        }
    }
}
