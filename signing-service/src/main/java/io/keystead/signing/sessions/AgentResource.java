package io.keystead.signing.sessions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.limits.Session;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes an agent for a user's wallet. auth-service adds its token. */
@Path("/internal/Wallet")
public class AgentResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final AgentGrants agents;
    private final SessionViews views;

    AgentResource(InternalAuth auth, Settings settings, WalletKeys wallets, AgentGrants agents, SessionViews views) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.agents = agents;
        this.views = views;
    }

    /** Strict, because a misspelt {@code recipients} would let the agent pay anyone. */
    @StrictFields
    public record Request(
            String walletId,
            String network,
            String name,
            @Nullable String origin,
            Instant expiresAt,
            List<TermsReader.LimitRequest> spendLimits,
            @Nullable List<String> recipients,
            @Nullable List<TermsReader.MethodRequest> allowedMethods,
            @Nullable Boolean askGuardians) {}

    @POST
    @Path("CreateAgent")
    public Uni<SessionResource.Granted> create(Request request, RoutingContext context) {
        Principal principal = Principal.of(auth.fullCaller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        return read(principal, network, request)
                .chain(agent -> agents.start(principal, agent, network, !Boolean.FALSE.equals(request.askGuardians()))
                        .map(approval -> new SessionResource.Granted(
                                views.info(agent, Map.of()),
                                approval.map(Approval::view).orElse(null))));
    }

    @POST
    @Path("PreviewAgent")
    public Uni<SessionPreview> preview(Request request, RoutingContext context) {
        return read(Principal.of(auth.fullCaller(context)), settings.anyNetwork(request.network()), request)
                .map(views::preview);
    }

    private Uni<Session> read(Principal principal, AnyNetwork network, Request request) {
        var wanted = new AgentGrants.Wanted(
                request.name(),
                request.origin(),
                request.expiresAt(),
                request.spendLimits(),
                request.recipients(),
                request.allowedMethods());
        return wallets.owned(principal, request.walletId(), network)
                .chain(wallet -> agents.read(principal, wallet, network, wanted));
    }
}
