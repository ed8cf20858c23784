package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;

/**
 * What an address holds of the native token.
 *
 * @param balance in wei
 */
public record NativeTokenBalance(
        String accountAddress,
        long chainId,
        String name,
        String symbol,
        @JsonProperty(required = true) BigInteger balance) {}
