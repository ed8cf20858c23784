package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One way to pay for a transaction.
 *
 * @param value in the token's smallest unit
 * @param displayValue in whole tokens
 */
public record FeeOption(
        @JsonProperty(required = true) Token token,
        @JsonProperty(required = true) BigInteger value,
        String displayValue) {
    /**
     * What the fee is paid in.
     *
     * @param type {@code native} or {@code erc20}
     */
    public record Token(
            String network,
            String name,
            String symbol,
            String type,
            @Nullable Integer decimals,
            @JsonProperty("logoURL") @Nullable String logoUrl,
            @Nullable String contractAddress,
            @JsonProperty("tokenID") @Nullable String tokenId) {
        public boolean isNative() {
            return "native".equalsIgnoreCase(type);
        }
    }

    /** How Execute names this option. */
    public String selection() {
        String id = token.tokenId();
        return id == null || id.isBlank() ? token.symbol() : id.strip();
    }
}
