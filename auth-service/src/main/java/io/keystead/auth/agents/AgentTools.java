package io.keystead.auth.agents;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.indexer.IndexerService;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.json.Json;
import io.keystead.platform.mcp.ToolDescription;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An agent's tools, and who answers each. Their descriptions and schemas are the resources {@code /mcp/NAME.json}. */
@Singleton
class AgentTools {
    /** signing-service answers each at {@code /internal/agent/NAME}. */
    private static final List<String> FORWARDED = List.of(
            "get_wallet",
            "get_balances",
            "send",
            "call_contract",
            "dry_run_send",
            "dry_run_call",
            "request_approval",
            "pay_x402",
            "get_payment",
            "list_payments");

    private static final String HISTORY = "get_history";

    private final SigningService signing;
    private final IndexerService indexer;

    AgentTools(SigningService signing, IndexerService indexer) {
        this.signing = signing;
        this.indexer = indexer;
    }

    record Tool(String name, ToolDescription about, BiFunction<AgentAuth.Proved, byte[], Uni<JsonNode>> run) {}

    record HistoryFilter(
            @Nullable String token,
            @Nullable Integer limit,
            @Nullable Boolean includeSpam,
            @Nullable String cursor) {}

    record HistoryRequest(
            String address,
            @Nullable String network,
            @JsonUnwrapped HistoryFilter filter) {}

    List<Tool> all() {
        var history = new Tool(HISTORY, ToolDescription.of(HISTORY).without("address", "network"), this::history);
        return Stream.concat(
                        FORWARDED.stream().map(this::forwarded),
                        Stream.of(history).filter(tool -> indexer.isConfigured()))
                .toList();
    }

    /** A tool that spends is not repeated here, although its key would allow it, so that the model hears of a delay. */
    private Tool forwarded(String name) {
        ToolDescription about = ToolDescription.of(name);
        InternalClient.Repeat repeat = about.spends() ? InternalClient.Repeat.UNSAFE : InternalClient.Repeat.SAFE;
        return new Tool(
                name,
                about,
                (agent, arguments) -> signing.agentTool(name, agent.caller(), arguments, repeat)
                        .map(reply -> reply.as(JsonNode.class)));
    }

    private Uni<JsonNode> history(AgentAuth.Proved agent, byte[] arguments) {
        var request = new HistoryRequest(
                agent.address(), agent.caller().scope().network(), Json.read(arguments, HistoryFilter.class));
        return indexer.post("/internal/agent/" + HISTORY, agent.project(), request)
                .map(reply -> reply.as(JsonNode.class));
    }
}
