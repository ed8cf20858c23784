package io.keystead.indexer.balances;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.metadata.TokenMetadata;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What an account holds of one token or, when {@code isSummary}, of one collection. Amounts are decimal text. */
public record TokenBalance(
        TokenStandard contractType,
        Id contractAddress,
        Id accountAddress,
        @JsonProperty("tokenID") String tokenId,
        String balance,
        @JsonProperty("balanceUSD") @Nullable String balanceUsd,
        @JsonProperty("priceUSD") @Nullable String priceUsd,
        @Nullable Instant priceUpdatedAt,
        Id blockHash,
        long blockNumber,
        long chainId,
        String uniqueCollectibles,
        @JsonProperty("isSummary") boolean isSummary,

        @JsonProperty("isSpam") @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean isSpam,

        @Nullable ContractInfo contractInfo,
        @Nullable TokenMetadata tokenMetadata) {}
