package io.keystead.signing.model;

import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A way to pay for a transaction. {@code value} is in the token's smallest unit. */
public record FeeOption(Token token, String value, String displayValue) {
    public record Token(
            String network,
            String name,
            String symbol,
            String type,
            int decimals,
            String logoURL,
            @Nullable String contractAddress) {}

    public static FeeOption inNative(AnyNetwork network, BigInteger amount) {
        String symbol = network.symbol();
        return of(new Token(network.id(), symbol, symbol, "native", AnyNetwork.NATIVE_DECIMALS, "", null), amount);
    }

    public static FeeOption of(Token token, BigInteger amount) {
        return new FeeOption(token, amount.toString(), Amounts.format(amount, token.decimals()));
    }

    boolean isNamed(String name) {
        return name.strip().equalsIgnoreCase(token.symbol()) || name.strip().equalsIgnoreCase(token.contractAddress());
    }
}
