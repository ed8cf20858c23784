package io.keystead.auth.agents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.http.ErrorResponses;
import io.keystead.platform.mcp.Explanation;
import io.keystead.platform.mcp.McpServer;
import io.quarkiverse.mcp.server.ToolManager;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;

/** The MCP endpoint of agents. No message reaches it without a live agent's token. */
@Singleton
public class AgentEndpoint {
    public static final String PATH = "/agent/mcp";

    private static final String AGENT = AgentAuth.Proved.class.getName();

    private final McpServer server;
    private final AgentAuth auth;
    private final RoutingContext request;

    /** A tool's failure. Of the details, only {@code revert} can hold a contract's words. */
    record ToolError(
            boolean error, @JsonUnwrapped Explanation explanation, boolean retryable, Map<String, Object> details) {
        static ToolError of(ErrorBody body) {
            Map<String, Object> details = new LinkedHashMap<>(body.details());
            boolean reverted = details.remove("revert") != null;
            return new ToolError(
                    true, Explanation.of(body.reason(), body.message(), reverted), body.retryable(), details);
        }
    }

    AgentEndpoint(ToolManager manager, AgentAuth auth, RoutingContext request) {
        this.server = new McpServer(PATH, manager, ToolError::of);
        this.auth = auth;
        this.request = request;
    }

    void register(@Observes StartupEvent startup, AgentTools tools) {
        for (AgentTools.Tool tool : tools.all()) {
            server.register(
                    tool.name(),
                    tool.about(),
                    arguments -> tool.run().apply(requireNonNull(request.get(AGENT)), arguments));
        }
    }

    /** A client with no token is told where to get one, whatever its method. */
    void installFilters(@Observes HttpFilters filters) {
        filters.register(
                context -> {
                    if (context.request().path().startsWith(PATH)) {
                        auth.offeredToken(context);
                    }
                    context.next();
                },
                HttpFilters.BEFORE_BODY - 1);
        server.allowOnlyPost(filters);
    }

    void installRoutes(@Observes Router router) {
        router.post(PATH)
                .order(McpServer.VALIDATION_ORDER - 1)
                .handler(context -> Uni.createFrom()
                        .deferred(() -> auth.prove(context))
                        .subscribe()
                        .with(
                                agent -> context.put(AGENT, agent).next(),
                                failure -> ErrorResponses.send(context, failure)));
        server.validateMessages(router);
    }
}
