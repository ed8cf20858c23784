package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.keystead.evm.Bytes;
import io.keystead.starknet.Felt;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Starknet chain. Without {@code rpcUrls} it can be signed for, but not sent to or indexed.
 *
 * @param chainId as text, such as {@code SN_MAIN}
 * @param tokens those that the operator vouches for; STRK and ETH are added unless their symbols are listed
 */
public record StarknetNetwork(
        String name,
        String chainId,
        @Default("[]") List<URI> rpcUrls,
        @Nullable Integer callsPerSecond,
        @Default("12") int confirmations,
        @Default("1s") Duration pollInterval,
        @Default("{}") Fees fees,
        @Nullable Relayer relayer,
        @Default("[]") List<Token> tokens,
        @Default("{backfillBlocks: 1000}") IndexerSettings indexer,
        @Nullable URI explorerUrl)
        implements AnyNetwork {
    private static final String FEE_TOKEN = "STRK";
    private static final List<Token> USUAL_TOKENS = List.of(
            new Token(
                    FEE_TOKEN,
                    "Starknet Token",
                    Felt.parse("0x04718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d"),
                    18),
            new Token(
                    "ETH",
                    "Ether",
                    Felt.parse("0x049d36570d4e46f48e99674bd3fcc84644ddd6b96f7c741b1562b82f9e004dc7"),
                    18));

    public StarknetNetwork {
        name = Network.requireName(name);
        chainId = requireChainId(chainId);
        Network.requireExplorer(explorerUrl);
        require(callsPerSecond == null || callsPerSecond > 0, "callsPerSecond must be 1 or more");
        require(confirmations > 0, "confirmations must be 1 or more");
        require(pollInterval.toMillis() >= 10, "pollInterval must be 10ms or more");
        require(relayer == null || !rpcUrls.isEmpty(), "a relayer needs rpcUrls");
        require(indexer.nativePriceFeed() == null, "indexer.nativePriceFeed is for EVM networks");
        tokens = withUsual(tokens);
        requireDistinct(tokens, token -> token.symbol().toLowerCase(Locale.ROOT), "token symbol");
        requireDistinct(tokens, Token::address, "token address");
    }

    public record Token(String symbol, @Nullable String name, Felt address, int decimals) {
        public Token {
            require(decimals <= 77, "decimals must be at most 77");
        }
    }

    /**
     * What a transaction may pay, and how long it waits.
     *
     * @param maxFee the most STRK that one transaction offers
     * @param tipGfri what is offered on top for each unit of L2 gas, in billions of FRI
     */
    public record Fees(
            @Default("25") BigDecimal maxFee,
            @Default("0.1") BigDecimal tipGfri,
            @Default("30s") Duration bumpAfter,
            @Default("2m") Duration giveUpAfter,
            @Default("2m") Duration quoteLifetime,
            @Default("100") BigDecimal dailyAllowance)
            implements SendingSettings.Rules {
        public Fees {
            require(maxFee.signum() > 0, "maxFee must be above zero");
            require(tipGfri.compareTo(BigDecimal.valueOf(1000)) <= 0, "tipGfri must be at most 1000");
            SendingSettings.requireTimes(bumpAfter, giveUpAfter, quoteLifetime);
        }
    }

    /**
     * Sending for wallets that hold no STRK.
     *
     * @param deployer the Universal Deployer, through which a relayer deploys a wallet's account
     */
    public record Relayer(
            @Default("0x041a78e741e5af2fec34b695679bc6891742439f7afb8484ecd7766661ad02bf")
            Felt deployer,

            @Default("2") int keys,
            @Default("25") BigDecimal minBalance,
            @Default("15m") Duration orderLifetime,
            @Nullable Integer maxKeys,
            SendingSettings.@Nullable Funding funding)
            implements SendingSettings.Relayers {
        public Relayer {
            SendingSettings.requireRelayers(keys, orderLifetime);
            SendingSettings.requireFunding(funding, maxKeys, minBalance);
        }
    }

    @Override
    public String id() {
        return chainId;
    }

    public Felt chainFelt() {
        return Felt.ofText(chainId);
    }

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public String symbol() {
        return FEE_TOKEN;
    }

    public Felt feeToken() {
        return tokens.stream()
                .filter(token -> token.symbol().equalsIgnoreCase(FEE_TOKEN))
                .findFirst()
                .orElseThrow()
                .address();
    }

    public Optional<Token> tokenAt(Felt address) {
        return tokens.stream().filter(token -> token.address().equals(address)).findFirst();
    }

    /** Hex is turned back into text, which is how wallets expect it in a domain. */
    static String requireChainId(String written) {
        String text = written.matches("0[xX](\\p{XDigit}{2})+")
                ? new String(Bytes.parse(written).toArray(), US_ASCII)
                : written;
        require(text.matches("[A-Za-z][\\w-]{0,30}"), "chainId must be a name such as SN_MAIN, or its hex");
        return text.toUpperCase(Locale.ROOT);
    }

    private static List<Token> withUsual(List<Token> listed) {
        return Stream.concat(
                        USUAL_TOKENS.stream()
                                .filter(usual -> listed.stream()
                                        .noneMatch(own -> own.symbol().equalsIgnoreCase(usual.symbol()))),
                        listed.stream())
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
