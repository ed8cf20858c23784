package io.keystead.indexer.balances;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.chain.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What an account holds of the network's own token, in its smallest unit, at the given block. */
public record NativeBalance(
        Id accountAddress,
        long chainId,
        String name,
        String symbol,
        String balance,
        @JsonProperty("balanceUSD") @Nullable String balanceUsd,
        @JsonProperty("priceUSD") @Nullable String priceUsd,
        @Nullable Instant priceUpdatedAt,
        long blockNumber,
        Id blockHash) {}
