package io.keystead.auth.server;

import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.internal.ServerCaller;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Tells a client of the server API what to do about a refusal, whichever layer made it. */
@Singleton
class RefusalHeaders {
    static final String RETRY_AFTER = "Retry-After";

    /** Generated SDKs obey this header. Without it they repeat a request after every 409 and 5xx. */
    static final String SHOULD_RETRY = "x-should-retry";

    private static final Pattern WALLET_RPC = Pattern.compile(".*/v1/wallets/[^/]+/rpc/?");

    void install(@Observes HttpFilters filters) {
        filters.register(RefusalHeaders::watch, HttpFilters.BEFORE_CHECKS);
    }

    private static void watch(RoutingContext context) {
        if (context.request().path().startsWith(ServerCaller.PATH)) {
            context.addHeadersEndHandler(ending -> add(context.request(), context.response()));
        }
        context.next();
    }

    private static void add(HttpServerRequest request, HttpServerResponse response) {
        int status = response.getStatusCode();
        if (status == 401 && !request.headers().contains(ServerCaller.STAFF_HEADER)) {
            // Some clients send the credentials of a URL only when they are challenged.
            response.putHeader("WWW-Authenticate", "Basic realm=\"Keystead\", charset=\"UTF-8\"");
        }
        if (isSendWithoutKey(request)) {
            response.headers().remove(RETRY_AFTER);
        }
        if (status >= 400 && !response.headers().contains(SHOULD_RETRY) && !isWorthRepeating(request, response)) {
            response.putHeader(SHOULD_RETRY, "false");
        }
    }

    /** It may also be a request for a signature, which only its body tells. */
    static boolean isSendWithoutKey(HttpServerRequest request) {
        return WALLET_RPC.matcher(request.path()).matches() && ServerAuth.idempotencyKeyHeader(request) == null;
    }

    /** A request that failed with a 5xx may have taken effect, unless the answer says when to send it again. */
    private static boolean isWorthRepeating(HttpServerRequest request, HttpServerResponse response) {
        // signing-service never saw an attempt that was refused here, and would take its retry for an identical send's.
        if (isSendWithoutKey(request)) {
            return false;
        }
        if (response.getStatusCode() == 408 || response.headers().contains(RETRY_AFTER)) {
            return true;
        }
        return response.getStatusCode() >= 500
                && (request.method().equals(HttpMethod.GET) || ServerAuth.idempotencyKeyHeader(request) != null);
    }
}
