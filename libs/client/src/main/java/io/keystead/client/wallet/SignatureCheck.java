package io.keystead.client.wallet;

import io.keystead.client.Network;
import org.jspecify.annotations.Nullable;

/**
 * Whose signature is expected. With neither an address nor an id, it is the active wallet's.
 *
 * @param network needed for a contract account, which only its chain can answer for
 */
public record SignatureCheck(
        @Nullable Network network,
        @Nullable String walletAddress,
        @Nullable String walletId) {
    public static SignatureCheck activeWallet() {
        return new SignatureCheck(null, null, null);
    }

    public static SignatureCheck address(String walletAddress) {
        return new SignatureCheck(null, walletAddress, null);
    }

    public static SignatureCheck wallet(String walletId) {
        return new SignatureCheck(null, null, walletId);
    }

    public SignatureCheck on(Network network) {
        return new SignatureCheck(network, walletAddress, walletId);
    }
}
