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
        @JsonProperty("logoURI") @Nullable String logoUri) {}
