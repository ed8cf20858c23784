package io.keystead.auth.oauth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.agents.Agent;
import io.keystead.auth.agents.AgentGrants;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/** The wallet page's part of the flow: showing an authorization request, and {@code AuthorizeAgent}. */
@Singleton
public class Consents {
    /** Long enough for a user to answer the browser's question whether it may open an app. */
    private static final Duration CODE_LIFETIME = Duration.ofMinutes(2);

    private final AuthorizationRequests requests;
    private final OAuthClients clients;
    private final OAuthGrants grants;
    private final AgentGrants agents;

    Consents(AuthorizationRequests requests, OAuthClients clients, OAuthGrants grants, AgentGrants agents) {
        this.requests = requests;
        this.clients = clients;
        this.grants = grants;
        this.agents = agents;
    }

    /** {@code request} is the query string that the client sent to the authorization endpoint. */
    record Request(String request) {}

    record Description(String clientName, Destination destination, String refusalUrl) {}

    record Destination(String kind, String name) {}

    /** Where the browser takes the code. */
    public record Response(String redirectUrl) {
        @Override
        public String toString() {
            return "[secret]";
        }
    }

    Uni<Description> describe(Request body) {
        return check(body)
                .map(request -> new Description(
                        request.client().name,
                        new Destination(
                                Inputs.keyword(request.redirect().kind().name()),
                                request.redirect().receiver()),
                        requests.answer(request, "error", "access_denied")));
    }

    /** Makes the agent, on the terms of {@code CreateAgent}. Its name and origin are the client's, whatever the body says. */
    public Uni<Response> authorize(Caller device, ObjectNode body) {
        device.scope().requireFull();
        return check(Json.read(Json.bytes(body), Request.class)).chain(request -> {
            if (!request.project().id().equals(device.projectId())) {
                throw ApiException.invalid("request", "is for the resource of another project");
            }
            body.remove("request");
            body.put("name", request.client().name)
                    .put("origin", request.redirect().origin());
            String code = RandomTokens.base64Url();
            return agents.create(device, body)
                    .call(created ->
                            store(request, created.agent(), code).onFailure().call(() -> agents.end(created.agent())))
                    .replaceWith(new Response(requests.answer(request, "code", code)));
        });
    }

    private Uni<?> store(AuthorizationRequests.Checked request, Agent agent, String code) {
        var grant = new OAuthGrant();
        grant.agentId = agent.id();
        grant.clientId = request.client().id;
        grant.projectId = agent.projectId();
        grant.redirectUri = request.redirect().text();
        grant.codeHash = Sha256.base64Url(code);
        grant.codeChallenge = request.challenge();
        grant.endsAt = Instant.now().plus(CODE_LIFETIME);
        return Panache.withTransaction(
                () -> grants.persist(grant).call(() -> clients.keep(grant.clientId, agent.expiresAt())));
    }

    private Uni<AuthorizationRequests.Checked> check(Request body) {
        return Uni.createFrom()
                .deferred(() -> requests.check(Parameters.parse(body.request())))
                .onFailure(OAuthException.class)
                .transform(refused -> ApiException.invalid("request", "is not valid: " + refused.getMessage()));
    }
}
