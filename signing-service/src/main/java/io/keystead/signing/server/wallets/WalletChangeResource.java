package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Json;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.server.ApprovalSummary;
import io.keystead.signing.server.OwnerSignatures;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.sessions.AgentGrants;
import io.keystead.signing.transactions.IdempotencyKey;
import io.keystead.signing.wallets.KeyQuorums;
import io.keystead.signing.wallets.NewOwner;
import io.keystead.signing.wallets.OwnerRemovals;
import io.keystead.signing.wallets.ServerWalletCreation;
import io.keystead.signing.wallets.ServerWallets;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Creates and updates the project's own wallets. */
@Path("/internal/server/v1")
public class WalletChangeResource {
    private final InternalAuth auth;
    private final ServerAccess access;
    private final ServerWalletCreation creation;
    private final ServerWallets wallets;
    private final KeyQuorums quorums;
    private final OwnerRemovals removals;
    private final AgentGrants agents;

    WalletChangeResource(
            InternalAuth auth,
            ServerAccess access,
            ServerWalletCreation creation,
            ServerWallets wallets,
            KeyQuorums quorums,
            OwnerRemovals removals,
            AgentGrants agents) {
        this.agents = agents;
        this.auth = auth;
        this.access = access;
        this.creation = creation;
        this.wallets = wallets;
        this.quorums = quorums;
        this.removals = removals;
    }

    /** The body of both routes. Only creating takes {@code chainType}. */
    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Request(
            @Nullable String chainType,
            @Nullable String externalId,
            @Nullable String displayName,
            @Nullable OwnerInput owner,
            @Nullable String ownerId,
            @Nullable JsonNode policyIds,
            @Nullable JsonNode additionalSigners,
            @Nullable JsonNode entity) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record OwnerInput(
            @Nullable String publicKey, @Nullable JsonNode userId) {}

    @POST
    @Path("wallets")
    public Uni<WalletView> create(Request request, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_WRITE);
        Query.of(context);
        // A replica that does not know the project yet would make a wallet that nothing guards.
        auth.project(caller.projectId());
        refuseUnsupported(request);
        if (request.chainType() == null) {
            throw ApiException.invalid("chain_type", "is required");
        }
        Family family = WalletInputs.family(request.chainType());
        String key = caller.request().idempotencyKey();
        return owner(caller, request)
                .chain(owner -> creation.findOrCreate(new ServerWalletCreation.Request(
                        caller.projectId(),
                        family,
                        externalId(request),
                        WalletInputs.displayName(request.displayName()),
                        owner,
                        key == null ? null : IdempotencyKey.parse("privy-idempotency-key", key))))
                .map(WalletView::of);
    }

    /** A field that is null removes the name or the owner, and one that is absent leaves it. */
    @PATCH
    @Path("wallets/{id}")
    public Uni<WalletView> update(@PathParam("id") String walletId, Request request, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_WRITE);
        Query.of(context);
        refuseUnsupported(request);
        if (request.chainType() != null) {
            throw ApiException.invalid("chain_type", "cannot be changed");
        }
        JsonNode written = Json.read(OwnerSignatures.body(context), JsonNode.class);
        String name = written.has("display_name")
                ? Objects.requireNonNullElse(WalletInputs.displayName(request.displayName()), "")
                : null;
        boolean changesOwner = written.has("owner") || written.has("owner_id");
        return access.act(context, ServerScope.WALLETS_WRITE, walletId)
                .chain(acting -> owner(caller, request)
                        .chain(owner -> wallets.update(
                                acting.wallet(),
                                acting.ownerId(),
                                new ServerWallets.Change(externalId(request), name, changesOwner ? owner : null)))
                        // A new owner has not agreed to what the agents may spend.
                        .call(() -> changesOwner
                                ? agents.endAll(acting.wallet())
                                : Uni.createFrom().voidItem()))
                .map(WalletView::of);
    }

    @POST
    @Path("wallets/{id}/owner_removal")
    public Uni<ApprovalSummary> removeOwner(@PathParam("id") String walletId, RoutingContext context) {
        Query.of(context);
        return access.actWithoutOwner(context, ServerScope.WALLETS_WRITE, walletId)
                .chain(acting -> removals.ask(acting.principal(), acting.wallet()))
                .map(approval -> ApprovalSummary.of(approval.view()));
    }

    private Uni<NewOwner> owner(ServerCaller caller, Request request) {
        return WalletInputs.owner(quorums, caller.projectId(), request.owner(), request.ownerId());
    }

    private static @Nullable String externalId(Request request) {
        return request.externalId() == null ? null : WalletInputs.externalId(request.externalId());
    }

    private static void refuseUnsupported(Request request) {
        WalletInputs.refuseUnsupported(request.policyIds(), request.additionalSigners(), request.entity());
    }
}
