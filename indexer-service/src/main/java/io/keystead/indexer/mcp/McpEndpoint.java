package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.json.Json;
import io.keystead.platform.server.RequestReader;
import io.quarkiverse.mcp.server.TextContent;
import io.quarkiverse.mcp.server.ToolManager;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Offers the tools over MCP. Their descriptions and schemas are the resources {@code /mcp/NAME.json}. */
@Singleton
class McpEndpoint {
    private static final String PATH = "/mcp";

    private final ToolManager manager;
    private final RequestReader reader;
    private final RoutingContext request;

    record NoArguments() {}

    record Description(String title, String description, JsonNode inputSchema, JsonNode outputSchema) {}

    record ToolError(boolean error, Reason code, String message, boolean retryable, Map<String, Object> details) {}

    McpEndpoint(ToolManager manager, RequestReader reader, RoutingContext request) {
        this.reader = reader;
        this.request = request;
        this.manager = manager;
    }

    void register(
            @Observes StartupEvent startup,
            BalanceTools balances,
            BalanceListTool holdings,
            HistoryTool history,
            CallTool calls) {
        registerTool("check_balance", BalanceTools.BalanceInput.class, balances::check);
        registerTool("list_balances", BalanceListTool.Input.class, holdings::list);
        registerTool("get_history", HistoryTool.Input.class, history::list);
        registerTool("list_networks", NoArguments.class, none -> balances.networks());
        registerTool("check_call", CallTool.CallInput.class, calls::check);
    }

    /** The server sends no messages of its own, so it offers no event stream, and any replica can serve any request. */
    void allowOnlyPost(@Observes HttpFilters filters) {
        filters.register(
                context -> {
                    if (context.request().path().startsWith(PATH)) {
                        checkRequest(context);
                    }
                    context.next();
                },
                HttpFilters.BEFORE_BODY - 1);
    }

    void validateMessages(@Observes Router router) {
        router.post(PATH).order(-1).handler(McpMessages::validate);
    }

    private static void checkRequest(RoutingContext context) {
        if (!Set.of(PATH, PATH + "/").contains(context.request().path())) {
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

    private <I> void registerTool(String name, Class<I> inputType, Function<I, Uni<?>> tool) {
        Description about = describe(name);
        manager.newTool(name)
                .setTitle(about.title())
                .setDescription(about.description())
                .setInputSchema(new JsonObject(about.inputSchema().toString()))
                .setOutputSchema(new JsonObject(about.outputSchema().toString()))
                .setAnnotations(new ToolManager.ToolAnnotations(about.title(), true, false, true, true))
                .setAsyncHandler(call -> Uni.createFrom()
                        .<Object>deferred(() -> tool.apply(reader.read(
                                request, new JsonObject(call.args()).toBuffer().getBytes(), inputType)))
                        .map(McpEndpoint::answer)
                        .onFailure()
                        .recoverWithItem(McpEndpoint::errorResponse))
                .register();
    }

    /** Clients that predate structured content read the same JSON as text. */
    private static ToolResponse answer(Object result) {
        String json = Json.text(result);
        return new ToolResponse(false, List.of(new TextContent(json)), new JsonObject(json), null);
    }

    private static ToolResponse errorResponse(Throwable failure) {
        ErrorBody body = Failures.explain(failure).body();
        return ToolResponse.error(
                Json.text(new ToolError(true, body.reason(), body.message(), body.retryable(), body.details())));
    }

    private static Description describe(String name) {
        try (InputStream resource = requireNonNull(McpEndpoint.class.getResourceAsStream("/mcp/" + name + ".json"))) {
            return Json.MAPPER.readValue(resource, Description.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
