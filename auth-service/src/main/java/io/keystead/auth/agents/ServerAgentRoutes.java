package io.keystead.auth.agents;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.server.Forwarding;
import io.keystead.auth.server.ServerRoutes;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.Caip2;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

/** Adds the token to an agent that signing-service has made for one of the project's own wallets. */
@Singleton
class ServerAgentRoutes {
    private static final String PATH = "/server/v1/wallets/:id/agents";

    private final Settings settings;
    private final ServerRoutes routes;
    private final Forwarding forwarding;
    private final Agents agents;
    private final AgentTokens tokens;

    ServerAgentRoutes(
            Settings settings, ServerRoutes routes, Forwarding forwarding, Agents agents, AgentTokens tokens) {
        this.settings = settings;
        this.routes = routes;
        this.forwarding = forwarding;
        this.agents = agents;
        this.tokens = tokens;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Made(UUID id, UUID walletId, String caip2, long expiresAt) {}

    void install(@Observes Router router) {
        routes.addUnscoped(router, HttpMethod.POST, PATH, this::create);
        routes.addUnscoped(router, HttpMethod.GET, PATH, forwarding::forward);
    }

    private Uni<?> create(RoutingContext context, ServerCaller caller) {
        return forwarding.ask(context, caller).chain(reply -> {
            if (reply.status() != 200) {
                Forwarding.relay(context, reply);
                return Uni.createFrom().voidItem();
            }
            return tokenFor(caller, reply.as(Made.class))
                    .map(token -> reply.as(ObjectNode.class).put("token", token.reveal()))
                    .invoke(answer -> Endpoints.reply(context, 200, Buffer.buffer(Json.bytes(answer))));
        });
    }

    private Uni<Secret> tokenFor(ServerCaller caller, Made made) {
        var scope = new Scope(
                made.walletId(), Caip2.parse(settings, "caip2", made.caip2()).id(), made.id());
        return agents.add(caller.projectId(), scope, null, Instant.ofEpochMilli(made.expiresAt()))
                .chain(agent -> tokens.issue(agent, agent.expiresAt));
    }
}
