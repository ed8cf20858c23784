package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.platform.config.Network;
import io.keystead.trustlist.filters.Chain;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises the wrapped native token by its symbol, such as WETH, since a router does not say which it uses. */
final class WrappedEther {
    private WrappedEther() {}

    /** The network's configured tokens decide if they can. Otherwise the token's own symbol does, if it has one. */
    static boolean mayBe(Address token, @Nullable Network network, Chain chain) {
        if (network == null) {
            return false;
        }
        String wrapped = "W" + network.symbol();
        Optional<Network.Token> configured = network.tokens().stream()
                .filter(each -> each.symbol().equalsIgnoreCase(wrapped))
                .findFirst();
        if (configured.isPresent()) {
            return configured.get().address().equals(token);
        }
        return network.tokens().stream().noneMatch(each -> each.address().equals(token))
                && chain.call(token, TokenNames.SYMBOL)
                        .flatMap(TokenNames::symbol)
                        .map(wrapped::equalsIgnoreCase)
                        .orElse(true);
    }
}
