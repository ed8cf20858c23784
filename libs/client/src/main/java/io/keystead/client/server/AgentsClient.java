package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.wallet.SessionTerms;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** AI agents that pay from the project's own wallets. */
public final class AgentsClient {
    private final ServerApi api;

    AgentsClient(ServerApi api) {
        this.api = api;
    }

    /**
     * A live agent.
     *
     * @param token only in the answer that makes the agent
     * @param approved whether the approvers have approved its terms
     * @param approval only in the answer that makes the agent, if the approvers were asked
     */
    public record Agent(
            @JsonProperty(required = true) String id,
            String walletId,
            String caip2,
            String name,
            @Nullable String token,
            Instant expiresAt,
            List<Limit> spendLimits,
            @Nullable List<String> recipients,
            List<SessionTerms.Method> allowedMethods,
            boolean approved,
            @Nullable Approval approval) {
        /** Leaves out the token. */
        @Override
        public String toString() {
            return "Agent[id=" + id + ", name=" + name + "]";
        }
    }

    /** Amounts are in base units. With a {@code period}, {@code spent} is what counts now. */
    public record Limit(
            String token, BigInteger amount, @Nullable String period, BigInteger spent) {}

    private record Request(
            String caip2,
            String name,
            Instant expiresAt,
            List<SessionTerms.Limit> spendLimits,
            @Nullable List<String> recipients,
            List<SessionTerms.Method> allowedMethods) {}

    private record Revoked(@JsonProperty(required = true) boolean revoked) {}

    /** The agent may transfer each token that the terms have a limit for, so their methods may be empty. */
    public Agent create(String walletId, String name, SessionTerms terms) {
        var request = new Request(
                Route.caip2(terms.network()),
                name,
                terms.expiresAt(),
                terms.spendLimits(),
                terms.recipients(),
                terms.allowedMethods());
        return api.post(Route.of("wallets", walletId, "agents"), request, Agent.class);
    }

    public List<Agent> list(String walletId) {
        return api.list(Route.of("wallets", walletId, "agents"), Agent.class).data();
    }

    public void revoke(String walletId, String agentId) {
        api.send("DELETE", Route.of("wallets", walletId, "agents", agentId), Map.of(), Revoked.class);
    }
}
