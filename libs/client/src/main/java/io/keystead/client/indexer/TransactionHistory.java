package io.keystead.client.indexer;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One page of an address's transactions. */
public record TransactionHistory(
        @JsonProperty(required = true) Page page,
        @JsonProperty(required = true) List<Entry> transactions) {
    public record Entry(
            @JsonProperty(required = true) String txnHash,
            long blockNumber,
            String blockHash,
            long chainId,
            Instant timestamp,
            @JsonProperty(required = true) List<Transfer> transfers) {}

    /**
     * One transfer event.
     *
     * @param transferType {@code SEND} or {@code RECEIVE}, as the address that was asked for sees it
     * @param amounts one for each of {@code tokenIds}, or a single one for an ERC-20
     */
    public record Transfer(
            String transferType,
            String contractAddress,
            String contractType,
            String from,
            String to,
            @Nullable List<BigInteger> tokenIds,
            @JsonProperty(required = true) List<BigInteger> amounts,
            int logIndex,
            @Nullable ContractInfo contractInfo,
            @Nullable Map<String, TokenMetadata> tokenMetadata) {}
}
