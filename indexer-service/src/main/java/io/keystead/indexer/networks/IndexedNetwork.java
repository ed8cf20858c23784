package io.keystead.indexer.networks;

import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.follow.FollowerConfig;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.IndexerSettings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A network that has a node, described in the same way for every chain family.
 *
 * @param tokens the configured tokens, which are the only ones that can be named by symbol
 */
public record IndexedNetwork(
        long chainId,
        FollowerConfig followerConfig,
        Chain chain,
        LiveChain live,
        NativeToken nativeToken,
        List<Token> tokens,
        IndexerSettings settings) {
    /** The protocol's chain id is a JSON number, and Starknet's do not fit in one. */
    static final long NO_CHAIN_ID = 0;

    public record NativeToken(
            String symbol, int decimals, @Nullable Id priceFeed) {}

    public record Token(
            Id address,
            String symbol,
            @Nullable String name,
            int decimals,
            @Nullable Id priceFeed) {}

    public String id() {
        return followerConfig.network();
    }

    public String name() {
        return followerConfig.name();
    }

    public boolean isStarknet() {
        return followerConfig.family().equals(Family.STARKNET.wireName());
    }

    /** Whether the native token is also a contract, and so has a history and a row among the balances. */
    public boolean indexesNativeToken() {
        return tokenCalled(nativeToken.symbol()).isPresent();
    }

    public Optional<Token> tokenAt(Id contract) {
        return tokens.stream().filter(token -> token.address().equals(contract)).findFirst();
    }

    public Optional<Token> tokenCalled(String symbol) {
        return tokens.stream()
                .filter(token -> token.symbol().equalsIgnoreCase(symbol))
                .findFirst();
    }

    /** Clients send an empty string for an address that they leave out. */
    public @Nullable Id optionalAddress(String field, @Nullable String text) {
        return text == null || text.isBlank() ? null : live.address(field, text);
    }
}
