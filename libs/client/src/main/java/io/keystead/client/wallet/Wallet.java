package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's wallets.
 *
 * @param type {@link #ETHEREUM} or {@link #STARKNET}
 * @param neverDelegate whether it stays an account without code, which pays its own gas and sends no batches
 */
public record Wallet(
        @JsonProperty(required = true) String id,
        @JsonProperty(required = true) String type,
        @JsonProperty(required = true) String address,
        @Nullable String reference,
        boolean neverDelegate) {
    public static final String ETHEREUM = "ethereum";
    public static final String STARKNET = "starknet";

    public Wallet(String id, String type, String address, @Nullable String reference) {
        this(id, type, address, reference, false);
    }
}
