package io.keystead.platform.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.framework.Proxies;
import io.keystead.platform.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Admits to {@code /internal/} only the services named in {@code keystead.internal-callers}, each by its own secret. One in
 * {@code keystead.optional-internal-callers} is admitted if its secret is set.
 */
@Singleton
public class InternalAuth {
    static final String SECRET_HEADER = "Keystead-Caller-Secret";
    static final String CALLER_HEADER = "Keystead-Caller";
    static final String PROJECT_HEADER = "Keystead-Project";

    static final String FORWARDED_HEADER = "Keystead-Forwarded";

    private static final String ADMITTED = InternalAuth.class.getName();
    private static final String CALLER = Caller.class.getName();

    private final List<Secret> secrets = Stream.concat(
                    callers("keystead.internal-callers").map(InternalAuth::secretOf),
                    callers("keystead.optional-internal-callers")
                            .flatMap(caller -> Environment.optionalSecret(secretProperty(caller)).stream()))
            .toList();
    private final Settings settings;

    InternalAuth(Settings settings) {
        this.settings = settings;
    }

    static Secret secretOf(String service) {
        return Environment.secret(secretProperty(service));
    }

    private static String secretProperty(String service) {
        return "keystead." + service + ".caller-secret";
    }

    private static Stream<String> callers(String property) {
        return ConfigProvider.getConfig().getOptionalValues(property, String.class).orElse(List.of()).stream();
    }

    public void check(RoutingContext context) {
        String offered = context.request().getHeader(SECRET_HEADER);
        if (secrets.stream().noneMatch(secret -> secret.matches(offered))) {
            throw unauthorized();
        }
        context.put(ADMITTED, true);
        if (context.request().headers().contains(ServerCaller.HEADER)) {
            context.response().putHeader(ServerCaller.UNDERSTOOD_HEADER, "1");
        }
    }

    public Caller caller(RoutingContext context) {
        Caller given = context.get(CALLER);
        return given != null
                ? given
                : Json.read(identity(context, CALLER_HEADER).getBytes(UTF_8), Caller.class);
    }

    /** The server key behind a request, which must have the scope. */
    public ServerCaller serverCaller(RoutingContext context, ServerScope scope) {
        return serverCaller(context).require(scope);
    }

    /** For a route whose scope depends on what it is asked. It must check one itself. */
    public ServerCaller serverCaller(RoutingContext context) {
        return ServerCaller.fromHeader(identity(context, ServerCaller.HEADER));
    }

    /** A view of an admitted request in which {@link #caller} and {@link #project} are this caller's, whatever its headers say. */
    public static RoutingContext onBehalfOf(RoutingContext context, Caller caller) {
        requireAdmitted(context);
        return Proxies.around(
                RoutingContext.class,
                context,
                (arguments, call) -> arguments.equals(List.of(CALLER)) ? caller : call.get());
    }

    /** Whether the body was written by an outside caller, and not by the service that sent it. */
    public static boolean isForwarded(RoutingContext context) {
        return context.request().headers().contains(FORWARDED_HEADER) || isOfServerKey(context);
    }

    private static boolean isOfServerKey(RoutingContext context) {
        return context.request().headers().contains(ServerCaller.HEADER);
    }

    /** Refuses a session. */
    public Caller fullCaller(RoutingContext context) {
        Caller caller = caller(context);
        caller.scope().requireFull();
        return caller;
    }

    public Project project(RoutingContext context) {
        if (isOfServerKey(context)) {
            return project(serverCaller(context).projectId());
        }
        Caller given = context.get(CALLER);
        return project(given != null ? given.projectId() : identity(context, PROJECT_HEADER));
    }

    public Project project(String id) {
        return settings.project(id)
                .orElseThrow(() ->
                        ApiException.unavailable("The project is not yet known to every service. Try again shortly."));
    }

    /** The identity in a request is believed only if the request had a calling service's secret. */
    private static void requireAdmitted(RoutingContext context) {
        if (context.get(ADMITTED) == null) {
            throw unauthorized();
        }
    }

    private static String identity(RoutingContext context, String header) {
        requireAdmitted(context);
        String value = context.request().getHeader(header);
        if (value == null) {
            throw new ApiException(ErrorCode.UNAUTHORIZED, Reason.AUTH_REQUIRED, header + " is required");
        }
        return value;
    }

    private static ApiException unauthorized() {
        return new ApiException(
                ErrorCode.UNAUTHORIZED, Reason.AUTH_REQUIRED, "This route is for Keystead's own services.");
    }
}
