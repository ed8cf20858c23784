package io.keystead.indexer.mcp;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Lends {@code get_history} to the agents' endpoint. auth-service names the agent's wallet and network. */
@Path("/internal/agent")
public class AgentHistoryResource {
    private final HistoryTool history;

    AgentHistoryResource(HistoryTool history) {
        this.history = history;
    }

    @POST
    @Path("get_history")
    public Uni<HistoryTool.Output> history(HistoryTool.Input input) {
        return history.list(input);
    }
}
