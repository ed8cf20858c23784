package io.keystead.platform.server;

import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.http.IgnoredFields;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.passkeys.RelyingParty;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Lets a page call with a project's access key only from that project's origins. A preflight carries no access key,
 * so it passes for any project's origin, and the request that follows is checked against its own project. The console
 * answers only its own origin. Agents and their OAuth server answer every origin, since a browser adds no credential that
 * counts there.
 */
@Singleton
class Cors {
    private static final String ALLOWED_HEADERS =
            "X-Access-Key, Webrpc, OMS-Wallet-Signature, Content-Type, Authorization, Mcp-Session-Id, Mcp-Protocol-Version, Last-Event-ID, traceparent,"
                    + " PARADEX-STARKNET-ACCOUNT, PARADEX-STARKNET-SIGNATURE, PARADEX-ETHEREUM-ACCOUNT, PARADEX-TIMESTAMP,"
                    + " PARADEX-SIGNATURE-EXPIRATION, PARADEX-AUTHORIZE-ISOLATED-MARKETS";

    private static final List<String> OPEN_PATHS = List.of("/agent/", "/.well-known/oauth-");

    private final Settings settings;
    private final AccessKeys accessKeys;
    private final String ownOrigin;
    private final String passkeyOrigin;

    Cors(Settings settings, AccessKeys accessKeys) {
        this.settings = settings;
        this.accessKeys = accessKeys;
        this.ownOrigin = Project.origin(
                settings.publicUrl().getScheme() + "://" + settings.publicUrl().getRawAuthority());
        this.passkeyOrigin = RelyingParty.at(settings.publicUrl()).origin();
    }

    void handle(RoutingContext context) {
        String origin = context.request().getHeader("Origin");
        HttpServerResponse response = context.response().putHeader("Vary", "Origin");
        if (origin == null) {
            context.next();
            return;
        }
        if (OPEN_PATHS.stream().anyMatch(context.request().path()::startsWith)) {
            response.putHeader("Access-Control-Allow-Origin", "*")
                    .putHeader("Access-Control-Expose-Headers", "WWW-Authenticate, Retry-After, Mcp-Session-Id");
            proceed(context);
            return;
        }
        boolean own = origin.equalsIgnoreCase(ownOrigin) || origin.equalsIgnoreCase(passkeyOrigin);
        if (context.request().headers().contains(ServerCaller.STAFF_HEADER)
                || context.request().path().startsWith("/console/")) {
            if (!own) {
                throw new ApiException(
                                ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, "Origin is not the console's own")
                        .with("field", "Origin")
                        .withStatus(403);
            }
            context.next();
            return;
        }
        // A browser adds Basic credentials that it remembers to any page's request.
        if (context.request().path().startsWith(ServerCaller.PATH)) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "Origin is set, and the server API is not for browsers")
                    .with("field", "Origin")
                    .withStatus(403);
        }
        Optional<Project> project = accessKeys.find(context);
        boolean preflight = context.request().method().equals(HttpMethod.OPTIONS);
        boolean allowed = own
                || project.map(List::of).orElse(settings.projects()).stream()
                        .anyMatch(each -> each.allowsOrigin(origin));
        if (allowed) {
            response.putHeader("Access-Control-Allow-Origin", origin)
                    .putHeader(
                            "Access-Control-Expose-Headers",
                            "Retry-After, Mcp-Session-Id, Keystead-Trace-Id, " + IgnoredFields.HEADER);
        } else if (preflight || project.isPresent()) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.AUTH_FAILED,
                            "Origin is not one of the project's allowedOrigins")
                    .with("field", "Origin");
        }
        proceed(context);
    }

    private static void proceed(RoutingContext context) {
        if (context.request().method().equals(HttpMethod.OPTIONS)) {
            context.response()
                    .setStatusCode(204)
                    .putHeader("Access-Control-Allow-Methods", "GET, POST, PUT, DELETE")
                    .putHeader("Access-Control-Allow-Headers", ALLOWED_HEADERS)
                    .putHeader("Access-Control-Max-Age", "7200")
                    .end();
        } else {
            context.next();
        }
    }
}
