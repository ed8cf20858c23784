package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.typeddata.TypedData;
import io.keystead.evm.verify.SignatureVerifier;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.keystead.signing.signatures.SignatureCheck;
import io.keystead.signing.signatures.TypedDataScheme;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes and checks signatures of EIP-712 typed data, and checks those of personal messages. */
@Singleton
class EvmSignatures implements TypedDataScheme {
    private static final int MAX_KEY_SIGNATURE_BYTES = 65;

    /** A larger document takes long enough to hash that it is kept off the event loop. */
    private static final int INLINE_BODY_BYTES = 8 * 1024;

    private final Settings settings;
    private final WalletKeys wallets;
    private final SigningGate gate;
    private final EvmNodes nodes;

    EvmSignatures(Settings settings, WalletKeys wallets, SigningGate gate, EvmNodes nodes) {
        this.settings = settings;
        this.wallets = wallets;
        this.gate = gate;
        this.nodes = nodes;
    }

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    /** EIP-712 lets a document leave out the type of its domain, so it is whatever is not SNIP-12. */
    @Override
    public boolean recognises(JsonNode document) {
        return !document.path("types").has("StarknetDomain")
                && !document.path("types").has("StarkNetDomain");
    }

    @Override
    public Uni<Object> sign(
            Principal principal, String walletId, AnyNetwork network, JsonNode document, int bodyBytes) {
        return parse(document, bodyBytes)
                .chain(data -> wallets.owned(principal, walletId, network)
                        .chain(key -> gate.sign(key, new EvmSignable.Typed(principal, (Network) network, data))))
                .map(Bytes::toString);
    }

    @Override
    public Uni<Boolean> isValid(Project project, SignatureCheck check, JsonNode document, int bodyBytes) {
        Optional<Network> named = check.network().map(settings::network);
        return parse(document, bodyBytes).chain(data -> {
            Optional<String> chainId = data.chainId().map(BigInteger::toString);
            if (named.isPresent() && chainId.isPresent() && !named.get().id().equals(chainId.get())) {
                throw ApiException.invalid(
                        "typedData.domain.chainId",
                        "differs from network " + named.get().id());
            }
            return isValid(project, check, data.digest(), named.or(() -> chainId.flatMap(settings::findNetwork)));
        });
    }

    Uni<Boolean> isValidForMessage(Project project, SignatureCheck check, Bytes message) {
        return isValid(
                project,
                check,
                PersonalMessage.digestOfBytes(message),
                check.network().map(settings::network));
    }

    private Uni<Boolean> isValid(Project project, SignatureCheck check, byte[] digest, Optional<Network> network) {
        Bytes signature = Inputs.parse("signature", () -> Bytes.parse(JsonValues.string(check.signature())));
        EvmNode node = network.flatMap(nodes::find).orElse(null);
        if (node == null && signature.length() > MAX_KEY_SIGNATURE_BYTES) {
            throw ApiException.invalid("network", "must name a network with a node, to check a contract's signature");
        }
        return check.signer(wallets, project, family())
                .chain(signer -> SignatureVerifier.isValid(node, (Address) signer.address(), digest, signature));
    }

    static Uni<TypedData> parse(JsonNode document, int bodyBytes) {
        Supplier<TypedData> parser = () -> Inputs.parse("typedData", () -> TypedData.parse(document));
        return bodyBytes > INLINE_BODY_BYTES
                ? Contexts.offload(parser)
                : Uni.createFrom().item(parser);
    }
}
