package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class SignatureResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final SigningGate gate;
    private final TypedDataSchemes schemes;

    SignatureResource(
            InternalAuth auth, Settings settings, WalletKeys wallets, SigningGate gate, TypedDataSchemes schemes) {
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.gate = gate;
        this.schemes = schemes;
    }

    public record MessageRequest(
            String network,
            String walletId,
            String message,
            @Nullable String encoding) {}

    public record TypedDataRequest(String network, String walletId, JsonNode typedData) {}

    /** Hex on an EVM network, and a list of felts on Starknet. */
    public record SignatureResponse(Object signature) {}

    /** Only Ethereum has personal messages. */
    @POST
    @Path("SignMessage")
    public Uni<SignatureResponse> signMessage(MessageRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        Bytes message = Messages.read(request.message(), request.encoding());
        Network network = settings.network(request.network());
        return wallets.owned(principal, request.walletId(), network)
                .chain(key -> gate.sign(key, new EvmSignable.Message(principal, network, message)))
                .map(signature -> new SignatureResponse(signature.toString()));
    }

    @POST
    @Path("SignTypedData")
    public Uni<SignatureResponse> signTypedData(TypedDataRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        return schemes.of(network)
                .sign(
                        principal,
                        request.walletId(),
                        network,
                        Inputs.document("typedData", request.typedData()),
                        context.body().length())
                .map(SignatureResponse::new);
    }
}
