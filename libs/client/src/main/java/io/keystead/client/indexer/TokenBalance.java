package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an address holds of one token or collection.
 *
 * @param contractType {@code ERC20}, {@code ERC721} or {@code ERC1155}
 * @param balance in the token's smallest unit
 * @param isSummary whether the row stands for a whole collection
 * @param isSpam whether the server takes the token for likely spam
 */
public record TokenBalance(
        String contractType,
        @JsonProperty(required = true) String contractAddress,
        String accountAddress,
        @JsonProperty("tokenID") @Nullable BigInteger tokenId,
        @JsonProperty(required = true) BigInteger balance,
        String blockHash,
        long blockNumber,
        long chainId,
        @JsonProperty("isSummary") boolean isSummary,
        @Nullable BigInteger uniqueCollectibles,
        @JsonProperty("balanceUSD") @Nullable BigDecimal balanceUsd,
        @JsonProperty("priceUSD") @Nullable BigDecimal priceUsd,
        @Nullable Instant priceUpdatedAt,
        @Nullable ContractInfo contractInfo,
        @Nullable TokenMetadata tokenMetadata,
        @JsonProperty("isSpam") boolean isSpam) {
    public TokenBalance(
            String contractType,
            String contractAddress,
            String accountAddress,
            @Nullable BigInteger tokenId,
            BigInteger balance,
            String blockHash,
            long blockNumber,
            long chainId,
            boolean isSummary,
            @Nullable BigInteger uniqueCollectibles,
            @Nullable BigDecimal balanceUsd,
            @Nullable BigDecimal priceUsd,
            @Nullable Instant priceUpdatedAt,
            @Nullable ContractInfo contractInfo,
            @Nullable TokenMetadata tokenMetadata) {
        this(
                contractType,
                contractAddress,
                accountAddress,
                tokenId,
                balance,
                blockHash,
                blockNumber,
                chainId,
                isSummary,
                uniqueCollectibles,
                balanceUsd,
                priceUsd,
                priceUpdatedAt,
                contractInfo,
                tokenMetadata,
                false);
    }
}
