package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.evm.Address;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An EVM chain. Without {@code rpcUrls} it can be signed for, but not sent to or indexed.
 *
 * @param confirmations how many blocks, its own included, confirm a transaction
 * @param maxTransactionBytes the size of the largest signed transaction that the chain's pools take
 */
public record Network(
        String name,
        long chainId,
        @Default("ETH") String symbol,
        @Default("[]") List<URI> rpcUrls,
        @Nullable Integer callsPerSecond,
        @Default("12") int confirmations,
        @Default("1s") Duration pollInterval,
        @Default("131072") int maxTransactionBytes,
        @Default("{}") SendingSettings.Fees fees,
        SendingSettings.@Nullable Relayer relayer,
        @Default("[]") List<Token> tokens,
        @Default("{}") IndexerSettings indexer,
        @Nullable URI explorerUrl)
        implements AnyNetwork {

    public Network {
        name = requireName(name);
        requireExplorer(explorerUrl);
        require(chainId > 0, "chainId must be above zero");
        require(callsPerSecond == null || callsPerSecond > 0, "callsPerSecond must be 1 or more");
        require(maxTransactionBytes >= 1024, "maxTransactionBytes must be 1024 or more");
        require(confirmations > 0, "confirmations must be 1 or more");
        require(pollInterval.toMillis() >= 10, "pollInterval must be 10ms or more");
        require(relayer == null || !rpcUrls.isEmpty(), "a relayer needs rpcUrls");
        require(
                relayer == null
                        || relayer.feeRecipient() != null
                        || tokens.stream().allMatch(token -> token.perNative() == null),
                "a token with perNative needs relayer.feeRecipient");
        requireDistinct(tokens, token -> token.symbol().toLowerCase(Locale.ROOT), "token symbol");
        requireDistinct(tokens, Token::address, "token address");
        require(
                tokens.stream().map(Token::symbol).noneMatch(symbol::equalsIgnoreCase),
                "a token cannot have the native token's symbol");
    }

    static String requireName(String written) {
        String name = written.toLowerCase(Locale.ROOT);
        require(
                name.matches("[a-z][a-z0-9-]{0,63}"),
                "name must start with a letter, and hold only letters, digits and hyphens");
        return name;
    }

    /** Anyone can read this URL, and paths are added to it. */
    static void requireExplorer(@Nullable URI url) {
        require(
                url == null || url.toString().matches("[^/]+//[^/?#@]+(/[^?#]*)?"),
                "explorerUrl must have no login, query or fragment");
    }

    @Override
    public String id() {
        return Long.toString(chainId);
    }

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    /** Node URLs hold API keys, so only the name prints. */
    @Override
    public String toString() {
        return name;
    }

    /**
     * A token that the operator vouches for.
     *
     * @param perNative how many whole tokens buy one native token; set, it lets users pay relay fees in this token
     * @param priceFeed a Chainlink feed of its price in USD
     */
    public record Token(
            String symbol,
            @Nullable String name,
            Address address,
            int decimals,
            @Nullable BigDecimal perNative,
            @Nullable Address priceFeed) {
        public Token {
            require(decimals <= 77, "decimals must be at most 77");
            require(perNative == null || perNative.signum() > 0, "perNative must be above zero");
        }
    }
}
