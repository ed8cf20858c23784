package io.keystead.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.agents.ProtectedResource;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.json.Json;
import io.keystead.platform.limits.RequestLimits;
import io.keystead.platform.server.RequestReader;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The endpoints under {@code /agent/oauth/}, with the error bodies of RFC 6749 section 5.2. */
@Singleton
class OAuthRoutes {
    static final String REGISTER = "/agent/oauth/register";
    static final String AUTHORIZE = "/agent/oauth/authorize";
    static final String TOKEN = "/agent/oauth/token";
    static final String REVOKE = "/agent/oauth/revoke";
    private static final String REQUEST = "/agent/oauth/request";

    private final Settings settings;
    private final ProtectedResource resource;
    private final OAuthClients clients;
    private final AuthorizationRequests requests;
    private final TokenExchange exchange;

    OAuthRoutes(
            Settings settings,
            ProtectedResource resource,
            OAuthClients clients,
            AuthorizationRequests requests,
            TokenExchange exchange) {
        this.settings = settings;
        this.resource = resource;
        this.clients = clients;
        this.requests = requests;
        this.exchange = exchange;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Refusal(String error, String errorDescription) {}

    void install(@Observes Router router, RequestLimits limits, RequestReader reader, Consents consents) {
        add(router, REGISTER, HttpMethod.POST, context -> {
            if (resource.defaultProject().isEmpty()) {
                throw MetadataRoutes.turnedOff();
            }
            return clients.register(Endpoints.body(context), () -> limits.countRegistration(context))
                    .invoke(client -> Endpoints.reply(context, 201, Buffer.buffer(Json.bytes(client))));
        });
        add(router, AUTHORIZE, HttpMethod.GET, this::authorize);
        add(router, TOKEN, HttpMethod.POST, context -> {
            Parameters form = formOf(context);
            return clientOf(context, form)
                    .chain(client -> exchange.exchange(client, form))
                    .invoke(tokens -> Endpoints.reply(context, tokens));
        });
        add(router, REVOKE, HttpMethod.POST, context -> {
            Parameters form = formOf(context);
            return clientOf(context, form)
                    .chain(client -> exchange.revoke(client, form.required("token")))
                    .invoke(() -> context.response().end());
        });
        // Only the wallet page calls this one, so it has the error body that the page knows.
        Endpoints.add(
                router,
                REQUEST,
                Set.of(HttpMethod.POST),
                context -> consents.describe(reader.read(context, Endpoints.body(context), Consents.Request.class))
                        .invoke(description -> Endpoints.reply(context, description)));
    }

    /**
     * Redirects to the wallet page and nowhere else. Anyone can register a redirect URI, so sending an error there would be
     * an open redirect (RFC 9700 section 4.11.2). The page shows a browser what is wrong.
     */
    private Uni<?> authorize(RoutingContext context) {
        Parameters query = Parameters.parse(requireNonNullElse(context.request().query(), ""));
        boolean isBrowser =
                String.valueOf(context.request().getHeader("Accept")).contains("text/html");
        Optional<Project> forBrowser =
                requests.projectOf(query).or(resource::defaultProject).filter(any -> isBrowser);
        return forBrowser
                .map(project -> Uni.createFrom().item(project))
                .orElseGet(() -> requests.check(query).map(AuthorizationRequests.Checked::project))
                .invoke(project -> context.response()
                        .setStatusCode(302)
                        .putHeader(
                                "Location",
                                PublicUrl.of(settings) + "/wallet/?project=" + project.id() + "#connect?"
                                        + query.encoded())
                        .end());
    }

    /** Some public clients send their id as a Basic login, with an empty or made-up password. */
    private Uni<OAuthClient> clientOf(RoutingContext context, Parameters form) {
        return clients.require(form.optional("client_id")
                .or(() -> basicUser(context))
                .orElseThrow(() -> OAuthException.invalidRequest("client_id is required"))
                .strip());
    }

    private static Optional<String> basicUser(RoutingContext context) {
        String[] header =
                String.valueOf(context.request().getHeader("Authorization")).split(" ", 2);
        if (header.length < 2 || !header[0].equalsIgnoreCase("Basic")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new String(Base64.getDecoder().decode(header[1].strip()), UTF_8).split(":", 2)[0]);
        } catch (IllegalArgumentException malformed) {
            throw OAuthException.invalidRequest("Authorization is not base64");
        }
    }

    private static Parameters formOf(RoutingContext context) {
        return Parameters.parse(new String(Endpoints.body(context), UTF_8));
    }

    private static void add(Router router, String path, HttpMethod method, Function<RoutingContext, Uni<?>> handler) {
        Endpoints.add(
                router,
                path,
                Set.of(method),
                context -> Uni.createFrom()
                        .<Object>deferred(() -> handler.apply(context))
                        .onFailure()
                        .recoverWithItem(failure -> refuse(context, failure)));
    }

    private static Refusal refuse(RoutingContext context, Throwable failure) {
        if (failure instanceof OAuthException refused) {
            boolean isBadLogin = refused.error().equals("invalid_client")
                    && context.request().headers().contains("Authorization");
            if (isBadLogin) {
                context.response().putHeader("WWW-Authenticate", "Basic realm=\"oauth\"");
            }
            return send(context, isBadLogin ? 401 : 400, refused.error(), refused.description());
        }
        ApiException explained = Failures.explain(failure);
        if (explained.retryAfterSeconds() > 0) {
            context.response().putHeader("Retry-After", Long.toString(explained.retryAfterSeconds()));
        }
        ErrorBody body = explained.body();
        String lasting = body.status() >= 500 ? "server_error" : "invalid_request";
        return send(context, body.status(), body.retryable() ? "temporarily_unavailable" : lasting, body.message());
    }

    /** A description may hold only printable ASCII, with no quotation mark or backslash. */
    private static Refusal send(RoutingContext context, int status, String error, String description) {
        var refusal = new Refusal(error, description.replaceAll("[^ -~]|[\"\\\\]", "'"));
        Endpoints.reply(context, status, Buffer.buffer(Json.bytes(refusal)));
        return refusal;
    }
}
