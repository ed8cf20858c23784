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
import org.eclipse.microprofile.config.ConfigProvider;

/** Admits to {@code /internal/} only the services named in {@code keystead.internal-callers}, each by its own secret. */
@Singleton
public class InternalAuth {
    static final String SECRET_HEADER = "Keystead-Caller-Secret";
    static final String CALLER_HEADER = "Keystead-Caller";
    static final String PROJECT_HEADER = "Keystead-Project";

    static final String FORWARDED_HEADER = "Keystead-Forwarded";

    private static final String ADMITTED = InternalAuth.class.getName();
    private static final String CALLER = Caller.class.getName();

    private final List<Secret> secrets =
            ConfigProvider.getConfig()
                    .getOptionalValues("keystead.internal-callers", String.class)
                    .orElse(List.of())
                    .stream()
                    .map(InternalAuth::secretOf)
                    .toList();
    private final Settings settings;

    InternalAuth(Settings settings) {
        this.settings = settings;
    }

    static Secret secretOf(String service) {
        return Environment.secret("keystead." + service + ".caller-secret");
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
