package io.keystead.auth.agents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.access.Access;
import io.keystead.auth.access.CredentialInfo;
import io.keystead.auth.access.SessionGrants;
import io.keystead.platform.internal.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Makes and ends the agents of users' wallets. signing-service checks and keeps the terms. */
@Singleton
public class AgentGrants {
    private final SessionGrants sessions;
    private final Access access;
    private final Agents agents;
    private final AgentTokens tokens;

    AgentGrants(SessionGrants sessions, Access access, Agents agents, AgentTokens tokens) {
        this.sessions = sessions;
        this.access = access;
        this.agents = agents;
        this.tokens = tokens;
    }

    /** {@code approval} is there if the guardians were asked to approve the terms. */
    public record Created(
            Agent agent,
            CredentialInfo credential,
            @Nullable JsonNode approval) {}

    /** The answer of {@code CreateAgent}, which is the only place where the token is ever shown. */
    public record Response(
            String token,
            CredentialInfo credential,
            @Nullable JsonNode approval) {
        @Override
        public String toString() {
            return credential.credentialId();
        }
    }

    /** Makes an agent that has no token yet. {@code request} is that of {@code CreateAgent}. */
    public Uni<Created> create(Caller device, ObjectNode request) {
        return sessions.start("CreateAgent", device, request)
                .chain(started -> agents.add(
                                device.projectId(),
                                started.scope(),
                                started.rowId(),
                                started.response().credential().expiresAt())
                        .map(agent -> new Created(
                                agent,
                                started.response().credential(),
                                started.response().approval())));
    }

    public Uni<Response> createWithToken(Caller device, ObjectNode request) {
        return create(device, request)
                .chain(created -> tokens.issue(created.agent(), created.agent().expiresAt())
                        .map(token -> new Response(token.reveal(), created.credential(), created.approval())));
    }

    /**
     * For a user's agent that gives itself up, or whose secret has leaked. What it queued or left held is not signed. Call it
     * outside any database transaction.
     */
    public Uni<Void> end(Agent agent) {
        return agents.callerOf(agent.id)
                .call(caller -> caller.isEmpty() ? Uni.createFrom().voidItem() : access.endAgent(caller.get()))
                .replaceWithVoid();
    }
}
