package io.keystead.signing.protection;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's methods for {@link Protections}. */
@Path("/internal/Wallet")
public class ProtectionResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final Protections protections;

    ProtectionResource(InternalAuth auth, Settings settings, WalletKeys wallets, Protections protections) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.protections = protections;
    }

    public record WalletRequest(String walletId) {}

    public record NetworkRequest(String walletId, String network) {}

    public record ContactRequest(
            String walletId,
            String network,
            String address,
            @Nullable String label) {}

    public record ListRequest(String walletId, String network, int list) {}

    public record GuardiansRequest(String walletId, List<String> guardians) {}

    public record Asked(Approval.View approval) {
        static Asked of(Approval approval) {
            return new Asked(approval.view());
        }
    }

    @POST
    @Path("GetProtection")
    public Uni<Protections.Protection> get(NetworkRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> protections.get(wallet, network, owner.guardianEmail()));
    }

    @POST
    @Path("AddContact")
    public Uni<Asked> addContact(ContactRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        AccountAddress contact = Inputs.parse("address", () -> network.family().address(request.address()));
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> protections.addContact(owner, wallet, network, contact, request.label()))
                .map(Asked::of);
    }

    @POST
    @Path("RemoveContact")
    public Uni<Protections.Protection> removeContact(ContactRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        AccountAddress contact = Inputs.parse("address", () -> network.family().address(request.address()));
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> protections.removeContact(owner, wallet, network, contact));
    }

    @POST
    @Path("EnableTrustlist")
    public Uni<Asked> enableTrustlist(ListRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> protections.enableTrustlist(owner, wallet, network, request.list()))
                .map(Asked::of);
    }

    @POST
    @Path("DisableTrustlist")
    public Uni<Protections.Protection> disableTrustlist(ListRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> protections.disableTrustlist(owner, wallet, network, request.list()));
    }

    @POST
    @Path("SetGuardians")
    public Uni<Asked> setGuardians(GuardiansRequest request, RoutingContext context) {
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId())
                .chain(wallet -> protections.setGuardians(owner, wallet, request.guardians()))
                .map(Asked::of);
    }

    @POST
    @Path("UnlockWallet")
    public Uni<Asked> unlock(WalletRequest request, RoutingContext context) {
        Principal owner = owner(context);
        return wallets.owned(owner, request.walletId())
                .chain(wallet -> protections.unlock(owner, wallet))
                .map(Asked::of);
    }

    private Principal owner(RoutingContext context) {
        return Principal.of(auth.fullCaller(context));
    }
}
