package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.keystead.client.Network;
import io.keystead.client.internal.WalletRpc;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Making and checking signatures. */
final class Signatures {
    /** What is signed or checked. */
    record Content(
            @Nullable String message,
            @Nullable String encoding,
            @Nullable TypedData typedData) {
        static Content text(String message) {
            return new Content(message, null, null);
        }

        static Content bytes(byte[] message) {
            return new Content("0x" + HexFormat.of().formatHex(message), "hex", null);
        }

        static Content typed(TypedData typedData) {
            return new Content(null, null, typedData);
        }
    }

    private record Sign(
            String network, String walletId, @JsonUnwrapped Content content) {}

    private record Signed(@JsonProperty(required = true) String signature) {}

    private record Check(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            @JsonUnwrapped Content content,
            String signature) {}

    private record Checked(
            @JsonProperty(value = "isValid", required = true)
            boolean isValid) {}

    private final WalletRpc rpc;
    private final SessionState state;

    Signatures(WalletRpc rpc, SessionState state) {
        this.rpc = rpc;
        this.state = state;
    }

    String sign(String method, Network network, Content content) {
        var request = new Sign(network.wireName(), state.activeWallet().id(), content);
        return rpc.signed(method, request, Signed.class).signature();
    }

    boolean check(String method, SignatureCheck signer, Content content, String signature) {
        Network network = signer.network();
        boolean named = signer.walletAddress() != null || signer.walletId() != null;
        var request = new Check(
                network == null ? null : network.wireName(),
                signer.walletAddress(),
                named ? signer.walletId() : state.activeWallet().id(),
                content,
                signature);
        return rpc.unsigned(method, request, Checked.class).isValid();
    }
}
