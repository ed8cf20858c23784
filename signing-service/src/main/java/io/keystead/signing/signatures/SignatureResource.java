package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.gate.Signable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.wallets.WalletKeys;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/internal/Wallet")
public class SignatureResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final SigningGate gate;
    private final StarknetSignatures starknet;

    SignatureResource(
            InternalAuth auth, Settings settings, WalletKeys wallets, SigningGate gate, StarknetSignatures starknet) {
        this.starknet = starknet;
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.gate = gate;
    }

    public record MessageRequest(String network, String walletId, String message) {}

    public record TypedDataRequest(String network, String walletId, JsonNode typedData) {}

    /** Hex on an EVM network, and a list of felts on Starknet. */
    public record SignatureResponse<T>(T signature) {}

    @POST
    @Path("SignMessage")
    public Uni<SignatureResponse<?>> signMessage(MessageRequest request, RoutingContext context) {
        Caller caller = auth.caller(context);
        var message = new Signable.Message(caller, SignedContent.message(request.message()));
        return sign(request.walletId(), settings.network(request.network()), message);
    }

    @POST
    @Path("SignTypedData")
    public Uni<SignatureResponse<?>> signTypedData(TypedDataRequest request, RoutingContext context) {
        Caller caller = auth.caller(context);
        if (settings.anyNetwork(request.network()) instanceof StarknetNetwork named) {
            return starknet.sign(caller, request.walletId(), named, request.typedData())
                    .map(SignatureResponse::new);
        }
        Network network = settings.network(request.network());
        return SignedContent.typedData(request.typedData(), context)
                .chain(data -> sign(request.walletId(), network, new Signable.Typed(caller, data)));
    }

    @POST
    @Path("PreviewTypedData")
    public Uni<StarknetSignatures.Covered> previewTypedData(TypedDataRequest request, RoutingContext context) {
        return starknet.preview(
                auth.caller(context),
                request.walletId(),
                settings.starknetNetwork(request.network()),
                request.typedData());
    }

    private Uni<SignatureResponse<?>> sign(String walletId, Network network, Signable.Requested signable) {
        return wallets.owned(signable.caller(), walletId, network)
                .chain(key -> gate.sign(key, network, signable))
                .map(signature -> new SignatureResponse<>(signature.toBytes().toString()));
    }
}
