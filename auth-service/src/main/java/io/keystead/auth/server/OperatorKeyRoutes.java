package io.keystead.auth.server;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.serverkeys.Actor;
import io.keystead.auth.serverkeys.KeyIssuer;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * What {@code ./keystead keys} calls. No gateway routes to {@code /q/}, and the token is derived from this service's own
 * secret, so the operator needs no server key.
 */
@Singleton
class OperatorKeyRoutes {
    private static final String KEYS = "/q/projects/:project/server-keys";

    private final Secret token;
    private final Settings settings;
    private final KeyRoutes keys;
    private final KeyIssuer issuer;

    OperatorKeyRoutes(AuthSecret secret, Settings settings, KeyRoutes keys, KeyIssuer issuer) {
        this.token = new Secret(secret.deriveText("operator", "server keys"));
        this.settings = settings;
        this.keys = keys;
        this.issuer = issuer;
    }

    record LocalKeys(List<String> projects) {}

    void install(@Observes Router router) {
        add(router.post(KEYS), context -> keys.create(context, operator(context)));
        add(router.get(KEYS), context -> keys.list(context, operator(context)));
        add(router.post(KEYS + "/:id/revoke"), context -> keys.revoke(context, operator(context)));
        if (Environment.isLocal()) {
            add(router.post("/q/local-server-keys"), context -> {
                List<String> projects =
                        settings.projects().stream().map(Project::id).toList();
                return Sequence.forEach(projects, issuer::addLocalKey).replaceWith(new LocalKeys(projects));
            });
        }
    }

    private void add(Route route, Function<RoutingContext, Uni<? extends Record>> action) {
        route.handler(context -> Endpoints.run(context, () -> {
            String offered = Objects.toString(context.request().getHeader("Authorization"), "");
            if (!token.matches(offered.replaceFirst("^Bearer ", ""))) {
                throw new ApiException(
                        ErrorCode.UNAUTHORIZED,
                        Reason.AUTH_FAILED,
                        "The request was not made with this service's KEYSTEAD_AUTH_SECRET.");
            }
            return action.apply(context).invoke(answer -> Endpoints.reply(context, answer));
        }));
    }

    private Actor operator(RoutingContext context) {
        return settings.project(context.pathParam("project"))
                .map(project -> Actor.operator(project.id()))
                .orElseThrow(() -> ApiException.invalid(Reason.NOT_FOUND, "project", "is not the id of a project")
                        .withStatus(404));
    }
}
