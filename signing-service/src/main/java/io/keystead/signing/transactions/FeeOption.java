package io.keystead.signing.transactions;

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

    boolean isNamed(String name) {
        return name.strip().equalsIgnoreCase(token.symbol()) || name.strip().equalsIgnoreCase(token.contractAddress());
    }
}
