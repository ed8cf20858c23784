package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.Network;
import io.keystead.client.internal.WalletRpc;
import org.jspecify.annotations.Nullable;

/** Making and checking signatures. */
final class Signatures {
    private record Sign(
            String network,
            String walletId,
            @Nullable String message,
            @Nullable TypedData typedData) {}

    private record Signed(@JsonProperty(required = true) String signature) {}

    private record Check(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            @Nullable String message,
            @Nullable TypedData typedData,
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

    String sign(String method, Network network, @Nullable String message, @Nullable TypedData typedData) {
        var request = new Sign(network.wireName(), state.activeWallet().id(), message, typedData);
        return rpc.signed(method, request, Signed.class).signature();
    }

    boolean check(
            String method,
            SignatureCheck signer,
            @Nullable String message,
            @Nullable TypedData typedData,
            String signature) {
        Network network = signer.network();
        boolean named = signer.walletAddress() != null || signer.walletId() != null;
        var request = new Check(
                network == null ? null : network.wireName(),
                signer.walletAddress(),
                named ? signer.walletId() : state.activeWallet().id(),
                message,
                typedData,
                signature);
        return rpc.unsigned(method, request, Checked.class).isValid();
    }
}
