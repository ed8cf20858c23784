package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.verify.SignatureVerifier;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.wallets.WalletKeys;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks any account's signature. No key is used. */
@Path("/internal/WalletPublic")
public class SignatureCheckResource {
    private static final int MAX_KEY_SIGNATURE_BYTES = 65;

    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final EvmNodes nodes;
    private final StarknetSignatures starknet;

    SignatureCheckResource(
            InternalAuth auth, Settings settings, WalletKeys wallets, EvmNodes nodes, StarknetSignatures starknet) {
        this.starknet = starknet;
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.nodes = nodes;
    }

    private interface Check {
        @Nullable
        String network();

        @Nullable
        String walletAddress();

        @Nullable
        String walletId();

        JsonNode signature();
    }

    public record MessageCheck(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            String message,
            JsonNode signature)
            implements Check {}

    public record TypedDataCheck(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            JsonNode typedData,
            JsonNode signature)
            implements Check {}

    public record CheckResponse(boolean isValid) {}

    @POST
    @Path("IsValidMessageSignature")
    public Uni<CheckResponse> checkMessage(MessageCheck request, RoutingContext context) {
        byte[] digest = PersonalMessage.digest(SignedContent.message(request.message()));
        return check(
                request, auth.project(context), digest, given(request.network()).map(settings::network));
    }

    @POST
    @Path("IsValidTypedDataSignature")
    public Uni<CheckResponse> checkTypedData(TypedDataCheck request, RoutingContext context) {
        Project project = auth.project(context);
        if (given(request.network())
                .map(name -> settings.anyNetwork(name) instanceof StarknetNetwork)
                .orElseGet(() -> StarknetSignatures.isSnip12(request.typedData()))) {
            return starknet.isValid(project, request).map(CheckResponse::new);
        }
        Optional<Network> named = given(request.network()).map(settings::network);
        return SignedContent.typedData(request.typedData(), context).chain(data -> {
            Optional<String> chainId = data.chainId().map(BigInteger::toString);
            if (named.isPresent() && chainId.isPresent() && !named.get().id().equals(chainId.get())) {
                throw ApiException.invalid(
                        "typedData.domain.chainId",
                        "differs from network " + named.get().id());
            }
            return check(request, project, data.digest(), named.or(() -> chainId.flatMap(settings::findNetwork)));
        });
    }

    private Uni<CheckResponse> check(Check request, Project project, byte[] digest, Optional<Network> network) {
        Bytes signature = Inputs.parse("signature", () -> Bytes.parse(JsonValues.string(request.signature())));
        EvmNode node = network.flatMap(nodes::find).orElse(null);
        if (node == null && signature.length() > MAX_KEY_SIGNATURE_BYTES) {
            throw ApiException.invalid("network", "must name a network with a node, to check a contract's signature");
        }
        return signer(request, project)
                .chain(signer -> SignatureVerifier.isValid(node, signer, digest, signature))
                .map(CheckResponse::new);
    }

    private Uni<Address> signer(Check request, Project project) {
        Optional<Address> address =
                given(request.walletAddress()).map(text -> Inputs.parse("walletAddress", () -> Address.parse(text)));
        Optional<String> walletId = given(request.walletId());
        if (walletId.isEmpty()) {
            return Uni.createFrom()
                    .item(address.orElseThrow(() -> ApiException.invalid("walletAddress", "or walletId is required")));
        }
        return wallets.inProject(project.id(), walletId.get())
                .map(key -> Address.parse(
                        WalletKeys.requireFamily(key, Family.ETHEREUM).address()))
                .invoke(wallet -> {
                    if (!address.orElse(wallet).equals(wallet)) {
                        throw ApiException.invalid("walletAddress", "is not the address of walletId");
                    }
                });
    }

    static Optional<String> given(@Nullable String field) {
        return Optional.ofNullable(field).filter(text -> !text.isBlank());
    }
}
