package io.keystead.signing.server.protection;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.gate.SweepDestinations;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.protection.Protections;
import io.keystead.signing.protection.SweepDestinationChanges;
import io.keystead.signing.protection.WalletRules;
import io.keystead.signing.server.ApprovalSummary;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A server wallet's contacts, lists and lock, and the project's sweep destinations. */
@Path("/internal/server/v1")
public class WalletProtectionResource {
    private final InternalAuth auth;
    private final ServerAccess access;
    private final Networks networks;
    private final Protections protections;
    private final SweepDestinations destinations;
    private final SweepDestinationChanges destinationChanges;

    WalletProtectionResource(
            InternalAuth auth,
            ServerAccess access,
            Networks networks,
            Protections protections,
            SweepDestinations destinations,
            SweepDestinationChanges destinationChanges) {
        this.auth = auth;
        this.access = access;
        this.networks = networks;
        this.protections = protections;
        this.destinations = destinations;
        this.destinationChanges = destinationChanges;
    }

    @StrictFields
    public record ContactRequest(
            String caip2, String address, @Nullable String label) {}

    @StrictFields
    public record ListRequest(String caip2, int list) {}

    /** What guards a wallet on one network. A user's wallet has no {@code approvers}. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record ProtectionView(
            String policy,
            List<String> lockedBy,
            @Nullable List<String> approvers,
            List<WalletRules.Contact> contacts,
            List<WalletRules.Trustlist> lists,
            List<ApprovalSummary> approvals) {

        static ProtectionView of(KeyIdentity wallet, Protections.Protection now) {
            return new ProtectionView(
                    now.policy(),
                    Objects.requireNonNullElse(now.lockedBy(), List.of()),
                    wallet.owner() instanceof Owner.Project ? now.guardians() : null,
                    now.contacts(),
                    now.lists(),
                    now.approvals().stream().map(ApprovalSummary::of).toList());
        }
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Destination(UUID walletId, String chainType, String address) {}

    @GET
    @Path("wallets/{id}/protection")
    public Uni<ProtectionView> get(@PathParam("id") String walletId, RoutingContext context) {
        return access.readable(context, walletId)
                .chain(wallet -> protections
                        .get(wallet, network(context, wallet), null)
                        .map(now -> ProtectionView.of(wallet, now)));
    }

    @POST
    @Path("wallets/{id}/contacts")
    public Uni<ApprovalSummary> addContact(
            @PathParam("id") String walletId, ContactRequest request, RoutingContext context) {
        return ask(context, walletId, acting -> {
            AnyNetwork network = networks.parse("caip2", request.caip2(), acting.wallet());
            return protections.addContact(
                    acting.principal(), acting.wallet(), network, address(network, request.address()), request.label());
        });
    }

    @DELETE
    @Path("wallets/{id}/contacts/{address}")
    public Uni<ProtectionView> removeContact(
            @PathParam("id") String walletId, @PathParam("address") String address, RoutingContext context) {
        return tighten(
                context,
                walletId,
                (acting, network) -> protections.removeContact(
                        acting.principal(), acting.wallet(), network, address(network, address)));
    }

    @POST
    @Path("wallets/{id}/trustlists")
    public Uni<ApprovalSummary> enableTrustlist(
            @PathParam("id") String walletId, ListRequest request, RoutingContext context) {
        return ask(
                context,
                walletId,
                acting -> protections.enableTrustlist(
                        acting.principal(),
                        acting.wallet(),
                        networks.parse("caip2", request.caip2(), acting.wallet()),
                        request.list()));
    }

    @DELETE
    @Path("wallets/{id}/trustlists/{list}")
    public Uni<ProtectionView> disableTrustlist(
            @PathParam("id") String walletId, @PathParam("list") String list, RoutingContext context) {
        if (!list.matches("\\d{1,9}")) {
            throw ApiException.invalid("list", "is not a list's number");
        }
        return tighten(
                context,
                walletId,
                (acting, network) -> protections.disableTrustlist(
                        acting.principal(), acting.wallet(), network, Integer.parseInt(list)));
    }

    @POST
    @Path("wallets/{id}/unlock")
    public Uni<ApprovalSummary> unlock(@PathParam("id") String walletId, RoutingContext context) {
        return ask(context, walletId, acting -> protections.unlock(acting.principal(), acting.wallet()));
    }

    @GET
    @Path("sweep_destinations")
    public Uni<Listing<Destination>> listDestinations(RoutingContext context) {
        Query.of(context);
        return destinationsOf(auth.serverCaller(context, ServerScope.WALLETS_READ));
    }

    @POST
    @Path("wallets/{id}/sweep_destination")
    public Uni<ApprovalSummary> addDestination(@PathParam("id") String walletId, RoutingContext context) {
        return ask(context, walletId, acting -> destinationChanges.add(acting.principal(), acting.wallet()));
    }

    @DELETE
    @Path("wallets/{id}/sweep_destination")
    public Uni<Listing<Destination>> removeDestination(@PathParam("id") String walletId, RoutingContext context) {
        Query.of(context);
        return access.act(context, ServerScope.WALLETS_WRITE, walletId)
                .call(acting -> destinationChanges.remove(acting.wallet()))
                .chain(acting -> destinationsOf(acting.caller()));
    }

    private Uni<Listing<Destination>> destinationsOf(ServerCaller caller) {
        return destinations
                .of(caller.projectId())
                .map(wallets -> new Listing<>(
                        wallets.stream()
                                .map(wallet -> new Destination(
                                        wallet.id(), wallet.family().wireName(), wallet.address()))
                                .toList(),
                        null));
    }

    private Uni<ApprovalSummary> ask(
            RoutingContext context, String walletId, Function<ServerAccess.Acting, Uni<Approval>> request) {
        Query.of(context);
        return access.act(context, ServerScope.WALLETS_WRITE, walletId)
                .chain(request::apply)
                .map(approval -> ApprovalSummary.of(approval.view()));
    }

    private Uni<ProtectionView> tighten(
            RoutingContext context,
            String walletId,
            BiFunction<ServerAccess.Acting, AnyNetwork, Uni<Protections.Protection>> change) {
        return access.act(context, ServerScope.WALLETS_WRITE, walletId)
                .chain(acting -> change.apply(acting, network(context, acting.wallet()))
                        .map(now -> ProtectionView.of(acting.wallet(), now)));
    }

    private AnyNetwork network(RoutingContext context, KeyIdentity wallet) {
        return networks.parse("caip2", Query.of(context, "caip2").required("caip2"), wallet);
    }

    private static AccountAddress address(AnyNetwork network, String written) {
        return Inputs.parse("address", () -> network.family().address(written));
    }
}
