package io.keystead.signing.server.wallets;

import static java.util.Map.entry;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Names chains and tokens as Privy's balances and transactions do. */
@Singleton
class Assets {
    private static final BigInteger MAX_DECIMALS = BigInteger.valueOf(77);
    private static final Map<String, Integer> CHAIN_IDS = Map.ofEntries(
            entry("ethereum", 1),
            entry("sepolia", 11155111),
            entry("hoodi", 560048),
            entry("arbitrum", 42161),
            entry("arbitrum_sepolia", 421614),
            entry("avalanche", 43114),
            entry("avalanche_fuji", 43113),
            entry("base", 8453),
            entry("base_sepolia", 84532),
            entry("bsc", 56),
            entry("bsc_testnet", 97),
            entry("linea", 59144),
            entry("optimism", 10),
            entry("optimism_sepolia", 11155420),
            entry("polygon", 137),
            entry("polygon_amoy", 80002));

    private final Settings settings;
    private final Networks networks;
    private final ChainFamilies chains;
    private final List<TokenDecimals> readers;
    private final Cache<String, Asset> unlisted = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    Assets(Settings settings, Networks networks, ChainFamilies chains, Instance<TokenDecimals> readers) {
        this.settings = settings;
        this.networks = networks;
        this.chains = chains;
        this.readers = readers.stream().toList();
    }

    /** The {@code name} is a symbol from the settings, or else the token's address: a contract can claim any symbol. */
    record Asset(String name, int decimals) {
        Map<String, String> display(BigInteger amount) {
            return Map.of(name, Amounts.format(amount, decimals));
        }
    }

    /** Reads a network's name, its CAIP-2 id, or Privy's name for its chain. */
    AnyNetwork network(String field, String written, KeyIdentity wallet) {
        Integer chainId = settings.findAnyNetwork(written).isPresent() ? null : CHAIN_IDS.get(Inputs.keyword(written));
        return networks.parse(field, chainId == null ? written : chainId.toString(), wallet);
    }

    /** A token that does not state its decimals is shown in its smallest unit. */
    Uni<Asset> of(AnyNetwork network, String token) {
        Optional<Asset> known = token.equals(Call.NATIVE_TOKEN)
                ? Optional.of(new Asset(lower(network.symbol()), AnyNetwork.NATIVE_DECIMALS))
                : chains.callFormat(network)
                        .listedToken(token)
                        .map(listed -> new Asset(lower(listed.symbol()), listed.decimals()));
        String key = network.id() + ":" + token;
        return known.or(() -> Optional.ofNullable(unlisted.getIfPresent(key)))
                .map(asset -> Uni.createFrom().item(asset))
                .orElseGet(() -> read(network, token).invoke(asset -> unlisted.put(key, asset)));
    }

    private Uni<Asset> read(AnyNetwork network, String token) {
        return readers.stream()
                .filter(reader -> reader.family() == network.family())
                .findFirst()
                .orElseThrow()
                .of(network, token)
                .map(decimals -> new Asset(
                        token,
                        decimals.filter(count -> count.compareTo(MAX_DECIMALS) <= 0)
                                .map(BigInteger::intValue)
                                .orElse(0)));
    }

    private static String lower(String symbol) {
        return symbol.toLowerCase(Locale.ROOT);
    }
}
