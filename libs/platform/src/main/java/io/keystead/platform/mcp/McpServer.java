package io.keystead.platform.mcp;

import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.json.Json;
import io.quarkiverse.mcp.server.TextContent;
import io.quarkiverse.mcp.server.ToolManager;
import io.quarkiverse.mcp.server.ToolResponse;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** An MCP endpoint that keeps no sessions and sends no messages of its own, so that any replica can serve any request. */
public final class McpServer {
    /** A route of a lower order sees a message before it is validated. */
    public static final int VALIDATION_ORDER = -1;

    private final String path;
    private final ToolManager manager;
    private final Function<ErrorBody, Record> errors;

    /**
     * Makes an endpoint with no tools.
     *
     * @param path the one that the MCP extension is set to serve
     * @param errors gives what a model is shown of a tool's failure
     */
    public McpServer(String path, ToolManager manager, Function<ErrorBody, Record> errors) {
        this.path = path;
        this.manager = manager;
        this.errors = errors;
    }

    public void allowOnlyPost(HttpFilters filters) {
        filters.register(
                context -> {
                    if (context.request().path().startsWith(path)) {
                        checkRequest(context);
                    }
                    context.next();
                },
                HttpFilters.BEFORE_BODY - 2);
    }

    public void validateMessages(Router router) {
        router.post(path).order(VALIDATION_ORDER).handler(McpMessages::validate);
    }

    /** {@code tool} is given the arguments as JSON. */
    public void register(String name, ToolDescription about, Function<byte[], Uni<?>> tool) {
        manager.newTool(name)
                .setTitle(about.title())
                .setDescription(about.description())
                .setInputSchema(new JsonObject(about.inputSchema().toString()))
                .setOutputSchema(new JsonObject(about.outputSchema().toString()))
                .setAnnotations(
                        new ToolManager.ToolAnnotations(about.title(), !about.spends(), about.spends(), true, true))
                .setAsyncHandler(call -> Uni.createFrom()
                        .<Object>deferred(() -> tool.apply(
                                new JsonObject(call.args()).toBuffer().getBytes()))
                        .map(McpServer::answer)
                        .onFailure()
                        .recoverWithItem(failure -> ToolResponse.error(
                                Json.text(errors.apply(Failures.explain(failure).body())))))
                .register();
    }

    private void checkRequest(RoutingContext context) {
        if (!Set.of(path, path + "/").contains(context.request().path())) {
            throw Failures.ofStatus(404);
        }
        if (!context.request().method().equals(HttpMethod.POST)) {
            context.response().putHeader("Allow", "POST");
            throw Failures.ofStatus(405);
        }
        // A session that began on another replica would be unknown here, and no tool needs one.
        context.request().headers().remove("Mcp-Session-Id");
        // Every reply is plain JSON, so a client that does not ask for event streams is served too.
        context.request().headers().set("Accept", "application/json, text/event-stream");
    }

    /** Clients that predate structured content read the same JSON as text. */
    private static ToolResponse answer(Object result) {
        String json = Json.text(result);
        return new ToolResponse(false, List.of(new TextContent(json)), new JsonObject(json), null);
    }
}
