package io.keystead.auth.console;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.oidc.StaffProviders;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.server.ServerRequests;
import io.keystead.auth.staff.StaffAudit;
import io.keystead.auth.staff.StaffSessions;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.limits.RequestLimits;
import io.keystead.platform.passkeys.RelyingParty;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** {@code /console/api/}, by which staff sign in and out. For all else the page calls the server API. */
@Singleton
class ConsoleRoutes {
    private static final String PAGE = "/console/";
    private static final int MAX_CODE_LENGTH = 4096;

    private final Settings settings;
    private final AuthSecret secret;
    private final StaffSessions sessions;
    private final StaffAudit audit;
    private final StaffSignIn signIn;
    private final StaffProviders providers;
    private final RequestLimits limits;

    ConsoleRoutes(
            Settings settings,
            AuthSecret secret,
            StaffSessions sessions,
            StaffAudit audit,
            StaffSignIn signIn,
            StaffProviders providers,
            RequestLimits limits) {
        this.settings = settings;
        this.secret = secret;
        this.sessions = sessions;
        this.audit = audit;
        this.signIn = signIn;
        this.providers = providers;
        this.limits = limits;
    }

    record Start(String method) {}

    record Started(
            String attempt, String challenge, @Nullable String url) {}

    record Finish(
            String attempt, @Nullable String code, @Nullable JsonNode credential) {}

    record NewPasskey(String attempt, JsonNode credential) {}

    record Described(String passkey) {}

    record Done(boolean signedIn) {}

    void install(@Observes Router router) {
        add(router, "session", this::session);
        add(router, "start", this::start);
        add(router, "sign-in", this::finish);
        add(router, "new-passkey", this::describePasskey);
        add(router, "sign-out", (context, project) -> signOut(context));
    }

    private void add(Router router, String name, BiFunction<RoutingContext, Project, Uni<? extends Record>> action) {
        Endpoints.add(router, PAGE + "api/" + name, Set.of(HttpMethod.POST), context -> {
            Project project = sessions.project(context)
                    .orElseThrow(() -> new ApiException(
                                    ErrorCode.KEY_NOT_FOUND,
                                    Reason.NOT_FOUND,
                                    ServerCaller.STAFF_HEADER + " names no project that has staff")
                            .with("field", ServerCaller.STAFF_HEADER));
            return action.apply(context, project).invoke(answer -> Endpoints.reply(context, answer));
        });
    }

    private Uni<ConsoleView> session(RoutingContext context, Project project) {
        return sessions.member(context)
                .map(member -> new ConsoleView(
                        project.id(),
                        project.displayName(),
                        project.logo(),
                        project.color(),
                        providers.choice(project).orElse(null),
                        passkeyOrigin() + PAGE,
                        member.map(found -> ConsoleView.SignedIn.of(found, settings))
                                .orElse(null)));
    }

    private Uni<Started> start(RoutingContext context, Project project) {
        Attempt attempt = Attempt.begin(secret, project);
        Uni<String> url =
                switch (Inputs.keyword(ServerRequests.body(context, Start.class).method())) {
                    case "oidc" -> providers.authorizationUrl(project, attempt.verifier(), redirectUri(context));
                    case "passkey" -> Uni.createFrom().nullItem();
                    default -> throw ApiException.invalid("method", "must be oidc or passkey");
                };
        return url.map(found -> new Started(attempt.text(), attempt.challenge(), found));
    }

    private Uni<Done> finish(RoutingContext context, Project project) {
        Finish request = ServerRequests.body(context, Finish.class);
        Attempt attempt = resume(context, project, request.attempt());
        return sessions.requireUnused(attempt.challenge())
                .chain(() -> prove(context, project, attempt, request))
                .invoke(cookie -> context.response().addCookie(cookie))
                .replaceWith(new Done(true));
    }

    private Uni<Cookie> prove(RoutingContext context, Project project, Attempt attempt, Finish request) {
        String code = request.code();
        JsonNode credential = requireNonNullElse(request.credential(), NullNode.getInstance());
        if (code != null && credential.isNull()) {
            var checked = new Secret(Inputs.line("code", code, MAX_CODE_LENGTH));
            return signIn.byProvider(context, project, attempt, checked, redirectUri(context));
        }
        if (code == null && !credential.isNull()) {
            return signIn.byPasskey(context, project, attempt, credential);
        }
        throw ApiException.invalid("code", "or credential is required, and not both");
    }

    private Uni<Described> describePasskey(RoutingContext context, Project project) {
        NewPasskey request = ServerRequests.body(context, NewPasskey.class);
        return signIn.describePasskey(resume(context, project, request.attempt()), request.credential())
                .map(Described::new);
    }

    /** It succeeds if nobody is signed in. */
    private Uni<Done> signOut(RoutingContext context) {
        return sessions.member(context)
                .call(found -> found.map(member -> audit.record(context, member.project(), member, "sign_out", null)
                                .chain(() -> sessions.endAll(member))
                                .invoke(cookie -> context.response().addCookie(cookie))
                                .replaceWithVoid())
                        .orElse(Uni.createFrom().voidItem()))
                .replaceWith(new Done(false));
    }

    /** Strangers can get this far, so each answer counts against their address. */
    private Attempt resume(RoutingContext context, Project project, String attempt) {
        limits.countCode(project, limits.clientAddress(context));
        return Attempt.resume(secret, project, attempt);
    }

    /** The page is also on the origin of its passkeys, which differs only if {@code publicUrl} is 127.0.0.1. */
    private String redirectUri(RoutingContext context) {
        String usual = PublicUrl.of(settings) + PAGE;
        boolean moved = passkeyOrigin().equals(context.request().getHeader("Origin"))
                && "127.0.0.1".equals(settings.publicUrl().getHost());
        return moved ? passkeyOrigin() + PAGE : usual;
    }

    private String passkeyOrigin() {
        return RelyingParty.at(settings.publicUrl()).origin();
    }
}
