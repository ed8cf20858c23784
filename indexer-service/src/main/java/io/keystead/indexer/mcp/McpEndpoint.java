package io.keystead.indexer.mcp;

import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.mcp.McpServer;
import io.keystead.platform.mcp.ToolDescription;
import io.keystead.platform.server.RequestReader;
import io.quarkiverse.mcp.server.ToolManager;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Function;

/** Offers the read-only tools over MCP. */
@Singleton
class McpEndpoint {
    private final McpServer server;
    private final RequestReader reader;
    private final RoutingContext request;

    record NoArguments() {}

    record ToolError(boolean error, Reason code, String message, boolean retryable, Map<String, Object> details) {
        static ToolError of(ErrorBody body) {
            return new ToolError(true, body.reason(), body.message(), body.retryable(), body.details());
        }
    }

    McpEndpoint(ToolManager manager, RequestReader reader, RoutingContext request) {
        this.server = new McpServer("/mcp", manager, ToolError::of);
        this.reader = reader;
        this.request = request;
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

    void allowOnlyPost(@Observes HttpFilters filters) {
        server.allowOnlyPost(filters);
    }

    void validateMessages(@Observes Router router) {
        server.validateMessages(router);
    }

    private <I> void registerTool(String name, Class<I> inputType, Function<I, Uni<?>> tool) {
        server.register(
                name, ToolDescription.of(name), arguments -> tool.apply(reader.read(request, arguments, inputType)));
    }
}
