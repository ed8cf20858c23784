package io.keystead.signing.wallets;

import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Page;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class WalletResource {
    private static final int MAX_REFERENCE_LENGTH = 256;

    private final InternalAuth auth;
    private final Wallets wallets;

    WalletResource(InternalAuth auth, Wallets wallets) {
        this.auth = auth;
        this.wallets = wallets;
    }

    public record CreateRequest(
            String type,
            @Nullable String reference,
            @Nullable Boolean neverDelegate) {}

    public record WalletRequest(String walletId) {}

    public record WalletResponse(Wallet.View wallet) {}

    public record ListRequest(@Nullable Page page) {}

    public record ListResponse(List<Wallet.View> wallets, Page page) {}

    @POST
    @Path("CreateWallet")
    public Uni<WalletResponse> create(CreateRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.fullCaller(context));
        Family family = Family.named(request.type())
                .orElseThrow(() -> new ApiException(
                                ErrorCode.UNSUPPORTED_WALLET_TYPE,
                                Reason.INVALID_REQUEST,
                                "type must be ethereum or starknet")
                        .with("field", "type"));
        String reference = request.reference() == null
                ? null
                : Inputs.line("reference", request.reference(), MAX_REFERENCE_LENGTH);
        boolean neverDelegate = Boolean.TRUE.equals(request.neverDelegate());
        if (neverDelegate && family != Family.ETHEREUM) {
            throw ApiException.invalid("neverDelegate", "is only for a wallet of type ethereum");
        }
        return wallets.create(
                        principal.owner().asUser(),
                        auth.project(principal.projectId()),
                        family,
                        reference,
                        neverDelegate)
                .map(wallet -> new WalletResponse(wallet.view()));
    }

    /** Every request names its wallet, so choosing one changes nothing here. */
    @POST
    @Path("UseWallet")
    public Uni<WalletResponse> use(WalletRequest request, RoutingContext context) {
        return get(request, context);
    }

    /** For auth-service's own methods, which must know that a wallet is the caller's. */
    @POST
    @Path("GetWallet")
    public Uni<WalletResponse> get(WalletRequest request, RoutingContext context) {
        return wallets.owned(Principal.of(auth.fullCaller(context)), request.walletId())
                .map(wallet -> new WalletResponse(wallet.view()));
    }

    @POST
    @Path("ListWallets")
    public Uni<ListResponse> list(ListRequest request, RoutingContext context) {
        Page page = Page.orFirst(request.page());
        return wallets.list(Principal.of(auth.fullCaller(context)), page)
                .map(found -> new ListResponse(
                        found.stream().limit(page.size()).map(Wallet::view).toList(),
                        found.size() > page.size()
                                ? page.continuingAfter(found.get(page.size() - 1).position)
                                : page.last()));
    }
}
