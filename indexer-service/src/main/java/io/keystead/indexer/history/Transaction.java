package io.keystead.indexer.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.metadata.TokenMetadata;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A transaction's transfers from and to one account.
 *
 * @param truncated whether it has more of them than are given
 */
public record Transaction(
        Id txnHash,
        long blockNumber,
        Id blockHash,
        long chainId,
        Instant timestamp,
        List<Movement> transfers,
        boolean truncated) {
    public enum Direction {
        SEND,
        RECEIVE
    }

    /**
     * One log, with an amount for each token id, or one transfer of the native token. The amounts are those in the log,
     * which a token with a fee may not have credited in full.
     *
     * @param contractAddress the zero address for the native token
     * @param logIndex -1 for a native transfer that was read from a transaction or a trace
     */
    public record Movement(
            Direction transferType,
            Id contractAddress,
            ContractType contractType,
            Id from,
            Id to,
            List<String> tokenIds,
            List<String> amounts,
            long logIndex,

            @JsonProperty("isSpam") @JsonInclude(JsonInclude.Include.NON_DEFAULT)
            boolean isSpam,

            @Nullable ContractInfo contractInfo,
            @Nullable Map<String, TokenMetadata> tokenMetadata) {}
}
