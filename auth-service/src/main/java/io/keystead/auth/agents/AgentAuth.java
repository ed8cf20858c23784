package io.keystead.auth.agents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.limits.RequestLimits;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Proves which agent a bearer token stands for. Nothing is cached, so revocation is immediate. */
@Singleton
class AgentAuth {
    private static final Pattern BEARER = Pattern.compile("(?i)\\s*Bearer\\s+(\\S{1,200})\\s*");

    private final Settings settings;
    private final AgentTokens tokens;
    private final Agents agents;
    private final SigningService signing;
    private final RequestLimits limits;
    private final ProtectedResource resource;

    AgentAuth(
            Settings settings,
            AgentTokens tokens,
            Agents agents,
            SigningService signing,
            RequestLimits limits,
            ProtectedResource resource) {
        this.resource = resource;
        this.settings = settings;
        this.tokens = tokens;
        this.agents = agents;
        this.signing = signing;
        this.limits = limits;
    }

    /** A live agent, and the address of its wallet. */
    record Proved(Project project, Caller caller, String address) {}

    record Live(String address) {}

    /** Fails with the challenge from which a client finds the authorization server. */
    Secret offeredToken(RoutingContext context) {
        Matcher bearer = BEARER.matcher(String.valueOf(context.request().getHeader("Authorization")));
        if (!bearer.matches()) {
            throw challenge(context, "", Reason.AUTH_REQUIRED, "must be Bearer, with an agent's token");
        }
        return new Secret(bearer.group(1));
    }

    Uni<Proved> prove(RoutingContext context) {
        return tokens.holderOf(offeredToken(context))
                .map(holder -> holder.orElseThrow(() -> invalidToken(context)))
                .chain(holder -> agents.callerOf(holder.agentId())
                        .map(found -> found.filter(caller -> !holder.byOAuth() || isAudience(context, caller))))
                .map(caller -> caller.orElseThrow(() -> invalidToken(context)))
                .chain(caller -> requireLive(context, caller));
    }

    private boolean isAudience(RoutingContext context, Caller caller) {
        return resource.projectOf(context)
                .filter(project -> project.id().equals(caller.projectId()))
                .isPresent();
    }

    /** The guardians, a lock or the revocation of a server key end a session in signing-service alone. */
    private Uni<Proved> requireLive(RoutingContext context, Caller caller) {
        Project project = settings.project(caller.projectId()).orElseThrow(() -> invalidToken(context));
        limits.countCredential(project, caller.credentialId());
        return signing.agentTool("session", caller, "{}".getBytes(UTF_8), InternalClient.Repeat.SAFE)
                .map(reply -> new Proved(project, caller, reply.as(Live.class).address()))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.reason() == Reason.CALL_NOT_ALLOWED)
                .recoverWithUni(
                        () -> agents.forget(requireNonNull(caller.scope().sessionId()))
                                .chain(() -> Uni.createFrom().failure(invalidToken(context))));
    }

    private ApiException invalidToken(RoutingContext context) {
        return challenge(
                context,
                "error=\"invalid_token\", ",
                Reason.AUTH_FAILED,
                "has a token that is unknown, has expired or was revoked");
    }

    private ApiException challenge(RoutingContext context, String error, Reason reason, String problem) {
        String metadata = PublicUrl.of(settings) + ProtectedResource.METADATA_PATH + ProtectedResource.queryOf(context);
        context.response()
                .putHeader("WWW-Authenticate", "Bearer %sresource_metadata=\"%s\"".formatted(error, metadata));
        return new ApiException(ErrorCode.UNAUTHORIZED, reason, "Authorization " + problem)
                .with("field", "Authorization");
    }
}
