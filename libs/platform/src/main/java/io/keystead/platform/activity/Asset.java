package io.keystead.platform.activity;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.StarknetNetwork;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The native token or a token contract. Unless it is verified, its symbol and decimals are the contract's own claim.
 *
 * @param contractType {@code NATIVE}, {@code ERC20}, {@code ERC721} or {@code ERC1155}
 * @param address in lower case with all its digits; null for the native token of an EVM network
 * @param verified whether it is the native token or one that the network's settings list
 */
public record Asset(
        String contractType,
        @Nullable String address,
        @Nullable String symbol,
        @Nullable Integer decimals,
        boolean verified) {

    public static Asset ofNative(String symbol) {
        return new Asset("NATIVE", null, symbol, AnyNetwork.NATIVE_DECIMALS, true);
    }

    /** A fungible token, as far as the settings describe it. {@code key} is a {@link KnownToken#key}. */
    public static Asset of(AnyNetwork network, String key) {
        if (key.equals(KnownToken.NATIVE)) {
            return network instanceof StarknetNetwork starknet
                    ? new Asset(
                            "ERC20", starknet.feeToken().padded(), network.symbol(), AnyNetwork.NATIVE_DECIMALS, true)
                    : ofNative(network.symbol());
        }
        Optional<KnownToken> listed = KnownToken.listed(network)
                .filter(token -> token.key().equals(key))
                .findFirst();
        return listed.map(token -> new Asset("ERC20", key, token.symbol(), token.decimals(), true))
                .orElse(new Asset("ERC20", key, null, null, false));
    }
}
