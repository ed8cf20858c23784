package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** Any contract can call itself anything, so tell tokens apart by address. */
public record ContractInfo(
        long chainId,
        String address,
        String name,
        String type,
        String symbol,
        @Nullable Integer decimals,
        @JsonProperty("logoURI") @Nullable String logoUri,
        @Nullable Extensions extensions) {
    /**
     * The server's opinion of the contract.
     *
     * @param verified whether its configuration lists the token
     * @param spam whether the name or symbol looks like spam
     */
    public record Extensions(boolean verified, boolean spam) {}

    public ContractInfo(
            long chainId,
            String address,
            String name,
            String type,
            String symbol,
            @Nullable Integer decimals,
            @Nullable String logoUri) {
        this(chainId, address, name, type, symbol, decimals, logoUri, null);
    }
}
