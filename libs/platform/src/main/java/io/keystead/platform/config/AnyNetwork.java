package io.keystead.platform.config;

import io.keystead.evm.Amounts;
import io.keystead.platform.json.Inputs;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What networks of every family have. Its {@code toString} is only the name, as node URLs hold API keys. */
public sealed interface AnyNetwork permits Network, StarknetNetwork {
    int NATIVE_DECIMALS = 18;
    Pattern NUMERIC_ID = Pattern.compile("\\d{1,76}|0x\\p{XDigit}{1,64}");

    String name();

    /** The network's name on the wire and in every table: its chain id, as text. */
    String id();

    Family family();

    /** The token that fees are paid in. */
    String symbol();

    /** As they were at the start. {@link Settings#followRpcUrls} tells of later ones. */
    List<URI> rpcUrls();

    /** The most calls that one process sends to one of the URLs, or null for as many as the provider takes. */
    @Nullable
    Integer callsPerSecond();

    /** How many blocks, its own included, confirm a transaction. */
    int confirmations();

    Duration pollInterval();

    SendingSettings.Rules fees();

    SendingSettings.@Nullable Relayers relayer();

    IndexerSettings indexer();

    /** The block explorer that the settings name. {@link BuiltInNetworks#explorerOf} adds the usual ones. */
    @Nullable
    URI explorerUrl();

    default boolean hasNode() {
        return !rpcUrls().isEmpty();
    }

    /** Matches a name or a chain id, as text, decimal or hex, in any letter case. */
    static Predicate<AnyNetwork> calledBy(String nameOrId) {
        String wanted = Inputs.keyword(nameOrId);
        if (!NUMERIC_ID.matcher(wanted).matches()) {
            return network -> network.name().equals(wanted) || network.id().equalsIgnoreCase(wanted);
        }
        BigInteger number = Amounts.parse(wanted);
        String decimal = number.toString();
        return network -> network instanceof StarknetNetwork starknet
                ? starknet.chainFelt().value().equals(number)
                : network.id().equals(decimal);
    }
}
