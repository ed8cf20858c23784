package io.keystead.signing.protection;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/internal/Wallet")
public class ExportResource {
    private final InternalAuth auth;
    private final WalletKeys wallets;
    private final SigningGate gate;

    ExportResource(InternalAuth auth, WalletKeys wallets, SigningGate gate) {
        this.auth = auth;
        this.wallets = wallets;
        this.gate = gate;
    }

    public record Request(String walletId, String publicKey) {}

    @POST
    @Path("ExportWallet")
    public Uni<ExportRecipient.Envelope> export(Request request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        ExportRecipient recipient = ExportRecipient.parse("publicKey", request.publicKey());
        return wallets.owned(principal, request.walletId()).chain(key -> gate.export(principal, key, recipient));
    }
}
