package io.keystead.signing.server.agents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.server.ApprovalSummary;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.sessions.AgentGrants;
import io.keystead.signing.sessions.SessionViews;
import io.keystead.signing.sessions.TermsReader;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A server key's routes for {@link AgentGrants}. auth-service adds a new agent's token. */
@Path("/internal/server/v1")
public class ServerAgentResource {
    private static final Pattern CAMEL_CASE = Pattern.compile("^(expiresAt|spendLimits|allowedMethods)");

    private final ServerAccess access;
    private final Networks networks;
    private final AgentGrants agents;
    private final SessionViews views;

    ServerAgentResource(ServerAccess access, Networks networks, AgentGrants agents, SessionViews views) {
        this.access = access;
        this.networks = networks;
        this.agents = agents;
        this.views = views;
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Request(
            String caip2,
            String name,
            long expiresAt,
            List<TermsReader.LimitRequest> spendLimits,
            @Nullable List<String> recipients,
            @Nullable List<TermsReader.MethodRequest> allowedMethods,
            @Nullable Boolean askApprovers) {}

    /** {@code approval} is only in the answer that makes it, if the approvers were asked. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record AgentView(
            UUID id,
            UUID walletId,
            String caip2,
            String name,
            long expiresAt,
            List<SessionViews.LimitView> spendLimits,
            @Nullable List<String> recipients,
            List<TermsReader.MethodRequest> allowedMethods,
            boolean approved,
            @Nullable ApprovalSummary approval) {
        static AgentView of(KeyIdentity wallet, SessionViews.SessionInfo agent, @Nullable ApprovalSummary approval) {
            SessionViews.View terms = agent.scope();
            return new AgentView(
                    agent.id(),
                    wallet.id(),
                    Networks.caip2(wallet.family(), terms.network()),
                    requireNonNull(terms.app()).name(),
                    agent.expiresAt().toEpochMilli(),
                    terms.spendLimits(),
                    terms.recipients(),
                    terms.allowedMethods(),
                    terms.approvedByGuardians(),
                    approval);
        }
    }

    public record Revoked(UUID id, boolean revoked) {}

    /** An agent signs with the wallet, so making one needs what signing needs, the signatures of its owner keys included. */
    @POST
    @Path("wallets/{id}/agents")
    public Uni<AgentView> create(@PathParam("id") String walletId, Request request, RoutingContext context) {
        Query.of(context);
        var wanted = new AgentGrants.Wanted(
                request.name(),
                null,
                Instant.ofEpochMilli(request.expiresAt()),
                request.spendLimits(),
                request.recipients(),
                request.allowedMethods());
        boolean ask = !Boolean.FALSE.equals(request.askApprovers());
        return access.act(context, ServerScope.WALLETS_SIGN, walletId)
                .chain(acting -> {
                    acting.caller().requireServerKey("make an agent");
                    AnyNetwork network = networks.parse("caip2", request.caip2(), acting.wallet());
                    return agents.read(acting.principal(), acting.wallet(), network, wanted)
                            .chain(agent -> agents.start(acting.principal(), agent, network, ask)
                                    .map(approval -> AgentView.of(
                                            acting.wallet(),
                                            views.info(agent, Map.of()),
                                            approval.map(asked -> ApprovalSummary.of(asked.view()))
                                                    .orElse(null))));
                })
                .onFailure(ApiException.class)
                .transform(ServerAgentResource::inSnakeCase);
    }

    @GET
    @Path("wallets/{id}/agents")
    public Uni<Listing<AgentView>> list(@PathParam("id") String walletId, RoutingContext context) {
        Query.of(context);
        return access.readable(context, walletId)
                .chain(wallet -> agents.of(wallet)
                        .chain(views::of)
                        .map(live -> new Listing<>(
                                live.sessions().stream()
                                        .map(agent -> AgentView.of(wallet, agent, null))
                                        .toList(),
                                null)));
    }

    /** Tightening is immediate, so it needs no signature of the wallet's owner keys. */
    @DELETE
    @Path("wallets/{id}/agents/{agent_id}")
    public Uni<Revoked> revoke(
            @PathParam("id") String walletId, @PathParam("agent_id") String agentId, RoutingContext context) {
        Query.of(context);
        return access.actWithoutOwner(context, ServerScope.WALLETS_SIGN, walletId)
                .chain(acting -> agents.of(acting.wallet()))
                .map(live -> live.stream()
                        .filter(agent -> Inputs.id(agentId).equals(Optional.of(agent.id())))
                        .findFirst()
                        .orElseThrow(() -> ApiException.invalid(
                                        Reason.NOT_FOUND, "agent_id", "names no live agent of this wallet")
                                .withStatus(404)))
                .call(agents::end)
                .map(agent -> new Revoked(agent.id(), true));
    }

    /** The terms are read by code that names their fields as the wallet protocol does. */
    private static Throwable inSnakeCase(Throwable failure) {
        var refusal = (ApiException) failure;
        ErrorBody body = refusal.body();
        if (!(body.details().get("field") instanceof String field)
                || !CAMEL_CASE.matcher(field).find()) {
            return refusal;
        }
        String renamed = CAMEL_CASE
                .matcher(field)
                .replaceFirst(name -> PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(name.group()));
        return new ApiException(refusal.code(), refusal.reason(), body.message().replace(field, renamed))
                .with("field", renamed);
    }
}
