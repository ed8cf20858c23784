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
        @JsonProperty(required = true) List<Entry> transactions,
        @Nullable Coverage coverage) {
    public TransactionHistory(Page page, List<Entry> transactions) {
        this(page, transactions, null);
    }

    public record Entry(
            @JsonProperty(required = true) String txnHash,
            long blockNumber,
            String blockHash,
            long chainId,
            Instant timestamp,
            @JsonProperty(required = true) List<Transfer> transfers) {}

    /**
     * One transfer event, or one transfer of the native token.
     *
     * @param transferType {@code SEND} or {@code RECEIVE}, as the address that was asked for sees it
     * @param amounts one for each of {@code tokenIds}, or a single one for an ERC-20 or the native token
     * @param logIndex -1 for a native transfer that no log announced
     * @param isSpam whether the server takes it for likely spam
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
            @Nullable Map<String, TokenMetadata> tokenMetadata,
            @JsonProperty("isSpam") boolean isSpam) {
        public Transfer(
                String transferType,
                String contractAddress,
                String contractType,
                String from,
                String to,
                @Nullable List<BigInteger> tokenIds,
                List<BigInteger> amounts,
                int logIndex,
                @Nullable ContractInfo contractInfo,
                @Nullable Map<String, TokenMetadata> tokenMetadata) {
            this(
                    transferType,
                    contractAddress,
                    contractType,
                    from,
                    to,
                    tokenIds,
                    amounts,
                    logIndex,
                    contractInfo,
                    tokenMetadata,
                    false);
        }
    }
}
