package io.keystead.platform.config;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.starknet.StarknetAddress;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A fungible token whose decimals come from the settings, and never from a contract.
 *
 * @param key {@link #NATIVE} for the token that fees are paid in, and otherwise its address in lower case
 */
public record KnownToken(String key, String symbol, int decimals) {
    public static final String NATIVE = "native";

    /** Finds one of the network's tokens by its key or its symbol, in any letter case. */
    public static Optional<KnownToken> named(AnyNetwork network, String name) {
        return Stream.concat(
                        Stream.of(new KnownToken(NATIVE, network.symbol(), AnyNetwork.NATIVE_DECIMALS)),
                        listed(network))
                .filter(token -> token.key.equalsIgnoreCase(name) || token.symbol.equalsIgnoreCase(name))
                .findFirst();
    }

    /** On Starknet the native token has an address too, and both names must lead to one allowance. */
    public static String keyOf(AnyNetwork network, AccountAddress token) {
        return network instanceof StarknetNetwork starknet && token.equals(new StarknetAddress(starknet.feeToken()))
                ? NATIVE
                : token.lowerHex();
    }

    /** Such as "0.5 ETH". */
    public String show(BigInteger baseUnits) {
        return Amounts.format(baseUnits, decimals) + " " + symbol;
    }

    /** The tokens in the settings of the network. */
    public static Stream<KnownToken> listed(AnyNetwork network) {
        if (network instanceof Network evm) {
            return evm.tokens().stream()
                    .map(token -> new KnownToken(token.address().lowerHex(), token.symbol(), token.decimals()));
        }
        return ((StarknetNetwork) network)
                .tokens().stream()
                        .map(token -> new KnownToken(
                                keyOf(network, new StarknetAddress(token.address())),
                                token.symbol(),
                                token.decimals()));
    }
}
