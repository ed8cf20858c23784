package io.keystead.indexer.mcp;

import io.keystead.evm.Text;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.filter.TokenFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves the arguments that several tools share: the network and the token. */
@Singleton
class ToolArguments {
    private static final int EVM_ADDRESS_LENGTH = 42;
    /**
     * Well above an EVM address's length, so that an EVM address with an extra digit is refused instead of being shown
     * as an empty Starknet account.
     */
    private static final int SHORTEST_STARKNET_ADDRESS = 50;

    private final IndexedNetworks networks;

    ToolArguments(IndexedNetworks networks) {
        this.networks = networks;
    }

    IndexedNetwork network(@Nullable String nameOrId, String address) {
        return network(nameOrId, address, "");
    }

    /**
     * The named network. The default is the first EVM network with a node, or the first Starknet one if the address or
     * the token can only be Starknet's.
     */
    IndexedNetwork network(@Nullable String nameOrId, String address, String token) {
        if (nameOrId != null && !nameOrId.isBlank()) {
            return networks.require(nameOrId);
        }
        boolean starknet = Text.trim(address).length() >= SHORTEST_STARKNET_ADDRESS
                || (Text.trim(token).equalsIgnoreCase("STRK")
                        && Text.trim(address).length() != EVM_ADDRESS_LENGTH);
        return networks.all().stream()
                .filter(network -> network.isStarknet() == starknet)
                .findFirst()
                .or(() -> networks.all().stream().findFirst())
                .orElseThrow(() -> ApiException.invalid(
                        Reason.INVALID_CONFIG, "network", "has no default, as no network has a node"));
    }

    static TokenFilter tokens(@Nullable Boolean includeSpam, List<Id> alwaysShown) {
        return Boolean.TRUE.equals(includeSpam) ? TokenFilter.NONE : TokenFilter.withoutSpam(alwaysShown);
    }

    static boolean isNative(IndexedNetwork network, String token) {
        return !network.indexesNativeToken() && network.nativeToken().symbol().equalsIgnoreCase(nameOf(network, token));
    }

    /** Any contract can call itself USDC, so a symbol only ever means a token in the configuration. */
    static Id contract(IndexedNetwork network, String token) {
        String wanted = nameOf(network, token);
        Optional<IndexedNetwork.Token> listed = network.tokenCalled(wanted);
        if (listed.isPresent()) {
            return listed.get().address();
        }
        if (wanted.toLowerCase(Locale.ROOT).startsWith("0x")) {
            return network.live().address("token", wanted);
        }
        List<String> symbols = Stream.concat(
                        Stream.of(network.nativeToken().symbol()),
                        network.tokens().stream().map(IndexedNetwork.Token::symbol))
                .distinct()
                .toList();
        throw ApiException.invalid(
                        "token",
                        "is neither a contract address nor a symbol known on " + network.name() + ": "
                                + String.join(", ", symbols))
                .with("symbols", symbols);
    }

    private static String nameOf(IndexedNetwork network, String token) {
        String name = Text.trim(token);
        return name.equalsIgnoreCase(KnownToken.NATIVE) ? network.nativeToken().symbol() : name;
    }
}
