package io.keystead.platform.config;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The networks that the OMS SDK knows, and Starknet's two. Wallets sign for them with no configuration. */
public final class BuiltInNetworks {
    /** POL is cheap, so Polygon's base fee is counted in hundreds of gwei, and has passed the usual cap. */
    private static final Map<String, String> POLYGON = Map.of("fees.maxFeeGwei", "10000");
    /** Arbitrum's sequencer takes less than geth's 128 KiB. */
    private static final Map<String, String> ARBITRUM = Map.of("maxTransactionBytes", "95000");

    private static final List<Known> KNOWN = List.of(
            new Known("mainnet", 1, "ETH", false),
            new Known("sepolia", 11155111, "ETH", false),
            new Known("polygon", 137, "POL", false, POLYGON),
            new Known("amoy", 80002, "POL", false, POLYGON),
            new Known("arbitrum", 42161, "ETH", false, ARBITRUM),
            new Known("arbitrum-sepolia", 421614, "ETH", false, ARBITRUM),
            new Known("arbitrum-nova", 42170, "ETH", false, ARBITRUM),
            new Known("optimism", 10, "ETH", true),
            new Known("optimism-sepolia", 11155420, "ETH", true),
            new Known("base", 8453, "ETH", true),
            new Known("base-sepolia", 84532, "ETH", true),
            new Known("bsc", 56, "BNB", false),
            new Known("bsc-testnet", 97, "BNB", false),
            new Known("avalanche", 43114, "AVAX", false),
            new Known("avalanche-testnet", 43113, "AVAX", false),
            new Known("katana", 747474, "ETH", true));

    private static final Map<String, String> EXPLORERS = Map.ofEntries(
            Map.entry("1", "https://etherscan.io"),
            Map.entry("11155111", "https://sepolia.etherscan.io"),
            Map.entry("137", "https://polygonscan.com"),
            Map.entry("80002", "https://amoy.polygonscan.com"),
            Map.entry("42161", "https://arbiscan.io"),
            Map.entry("421614", "https://sepolia.arbiscan.io"),
            Map.entry("42170", "https://nova.arbiscan.io"),
            Map.entry("10", "https://optimistic.etherscan.io"),
            Map.entry("11155420", "https://optimism-sepolia.blockscout.com"),
            Map.entry("8453", "https://basescan.org"),
            Map.entry("84532", "https://sepolia.basescan.org"),
            Map.entry("56", "https://bscscan.com"),
            Map.entry("97", "https://testnet.bscscan.com"),
            Map.entry("43114", "https://snowtrace.io"),
            Map.entry("43113", "https://testnet.snowtrace.io"),
            Map.entry("747474", "https://katanascan.com"),
            Map.entry("SN_MAIN", "https://voyager.online"),
            Map.entry("SN_SEPOLIA", "https://sepolia.voyager.online"));

    private BuiltInNetworks() {}

    /** The network's block explorer, with no trailing slash. Null if none is set, and the chain is not a known one. */
    public static @Nullable String explorerOf(AnyNetwork network) {
        URI configured = network.explorerUrl();
        return configured == null
                ? EXPLORERS.get(network.id())
                : configured.toString().replaceFirst("/+$", "");
    }

    public static boolean chargesL1Fee(Network network) {
        Boolean configured = network.fees().opStack();
        return configured != null
                ? configured
                : KNOWN.stream().anyMatch(known -> known.chainId() == network.chainId() && known.opStack());
    }

    /** The settings whose defaults differ on this chain, by their paths within a network. */
    static Map<String, String> defaultsOf(long chainId) {
        return KNOWN.stream()
                .filter(known -> known.chainId() == chainId)
                .findFirst()
                .map(Known::defaults)
                .orElse(Map.of());
    }

    static List<Network> addedTo(List<Network> configured) {
        List<Network> all = new ArrayList<>(configured);
        for (Known known : KNOWN) {
            for (Network network : configured) {
                // A built-in name on another chain would show that chain's balances to the SDK as this one's.
                InvalidConfigException.require(
                        !network.name().equals(known.name())
                                || (network.chainId() == known.chainId()
                                        && network.symbol().equals(known.symbol())),
                        "the network " + known.name() + " must have chainId " + known.chainId() + " and symbol "
                                + known.symbol());
            }
            if (configured.stream().noneMatch(network -> network.chainId() == known.chainId())) {
                all.add(YamlFile.parse(
                        "{name: %s, chainId: %d, symbol: %s}".formatted(known.name(), known.chainId(), known.symbol()),
                        Network.class));
            }
        }
        return List.copyOf(all);
    }

    static List<StarknetNetwork> addedToStarknet(List<StarknetNetwork> configured) {
        Stream<StarknetNetwork> missing = Stream.of(
                        "{name: starknet, chainId: SN_MAIN}", "{name: starknet-sepolia, chainId: SN_SEPOLIA}")
                .map(yaml -> YamlFile.parse(yaml, StarknetNetwork.class))
                .filter(known -> configured.stream()
                        .noneMatch(
                                own -> own.id().equals(known.id()) || own.name().equals(known.name())));
        return Stream.concat(configured.stream(), missing).toList();
    }

    private record Known(String name, long chainId, String symbol, boolean opStack, Map<String, String> defaults) {
        Known(String name, long chainId, String symbol, boolean opStack) {
            this(name, chainId, symbol, opStack, Map.of());
        }
    }
}
