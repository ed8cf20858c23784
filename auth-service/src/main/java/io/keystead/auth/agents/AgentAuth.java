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

    AgentAuth(Settings settings, AgentTokens tokens, Agents agents, SigningService signing, RequestLimits limits) {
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
                .chain(id -> agents.callerOf(id.orElseThrow(() -> invalidToken(context))))
                .map(caller -> caller.orElseThrow(() -> invalidToken(context)))
                .chain(caller -> requireLive(context, caller));
    }

    /** The guardians, a lock or the revocation of a server key end a session in signing-service alone. */
    private Uni<Proved> requireLive(RoutingContext context, Caller caller) {
        Project project = settings.project(caller.projectId()).orElseThrow(() -> invalidToken(context));
        limits.countCredential(project, caller.credentialId());
        return signing.agentTool("session", caller, "{}".getBytes(UTF_8), InternalClient.Repeat.SAFE)
                .map(reply -> new Proved(project, caller, reply.as(Live.class).address()))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.reason() == Reason.CALL_NOT_ALLOWED)
                .recoverWithUni(() -> agents.forget(requireNonNull(caller.scope().sessionId()))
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
        String project = context.queryParam("project").stream()
                .findFirst()
                .flatMap(settings::project)
                .map(named -> "?project=" + named.id())
                .orElse("");
        context.response()
                .putHeader(
                        "WWW-Authenticate",
                        "Bearer %sresource_metadata=\"%s/.well-known/oauth-protected-resource%s%s\""
                                .formatted(error, PublicUrl.of(settings), AgentEndpoint.PATH, project));
        return new ApiException(ErrorCode.UNAUTHORIZED, reason, "Authorization " + problem)
                .with("field", "Authorization");
    }
}
