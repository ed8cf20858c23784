package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's wallets.
 *
 * @param type {@link #ETHEREUM} or {@link #STARKNET}
 */
public record Wallet(
        @JsonProperty(required = true) String id,
        @JsonProperty(required = true) String type,
        @JsonProperty(required = true) String address,
        @Nullable String reference) {
    public static final String ETHEREUM = "ethereum";
    public static final String STARKNET = "starknet";
}
