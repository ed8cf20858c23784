package io.keystead.signing.protection;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** A user's methods for {@link AllowanceChanges}. */
@Path("/internal/Wallet")
public class AllowanceResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final AllowanceChanges allowances;

    AllowanceResource(InternalAuth auth, Settings settings, WalletKeys wallets, AllowanceChanges allowances) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.allowances = allowances;
    }

    public record SetRequest(String walletId, String network, String token, String amount, String period) {}

    @POST
    @Path("GetAllowances")
    public Uni<AllowanceChanges.Outcome> get(ProtectionResource.NetworkRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        return wallets.owned(Principal.of(auth.fullCaller(context)), request.walletId(), network)
                .chain(wallet -> allowances.get(wallet, network))
                .map(all -> new AllowanceChanges.Outcome(all, null));
    }

    @POST
    @Path("SetAllowance")
    public Uni<AllowanceChanges.Outcome> set(SetRequest request, RoutingContext context) {
        AnyNetwork network = settings.anyNetwork(request.network());
        Principal owner = Principal.of(auth.fullCaller(context));
        var wanted = new AllowanceChanges.Wanted(request.token(), request.amount(), request.period());
        return wallets.owned(owner, request.walletId(), network)
                .chain(wallet -> allowances.set(owner, wallet, network, wanted));
    }
}
