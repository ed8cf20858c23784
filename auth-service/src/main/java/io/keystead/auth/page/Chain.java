package io.keystead.auth.page;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.BuiltInNetworks;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.StarknetNetwork;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network as the wallet page and the console show it. */
public record Chain(
        String id,
        String name,
        String family,
        String symbol,
        boolean hasNode,
        boolean batches,
        @Nullable String explorerUrl,
        List<Token> tokens) {

    public record Token(String symbol, String address, int decimals) {}

    public static Chain of(AnyNetwork network) {
        return new Chain(
                network.id(),
                network.name(),
                network.family().wireName(),
                network.symbol(),
                network.hasNode(),
                network instanceof Network evm && evm.relayer() != null,
                BuiltInNetworks.explorerOf(network),
                tokens(network));
    }

    private static List<Token> tokens(AnyNetwork network) {
        return network instanceof Network evm
                ? evm.tokens().stream()
                        .map(token -> new Token(token.symbol(), token.address().toString(), token.decimals()))
                        .toList()
                : ((StarknetNetwork) network)
                        .tokens().stream()
                                .map(token -> new Token(
                                        token.symbol(), token.address().padded(), token.decimals()))
                                .toList();
    }
}
