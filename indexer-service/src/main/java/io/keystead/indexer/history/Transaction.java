package io.keystead.indexer.history;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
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
     * One log, with an amount for each token id. The amounts are those in the log, which a token with a fee may not
     * have credited in full.
     */
    public record Movement(
            Direction transferType,
            Id contractAddress,
            TokenStandard contractType,
            Id from,
            Id to,
            List<String> tokenIds,
            List<String> amounts,
            long logIndex,
            @Nullable ContractInfo contractInfo,
            @Nullable Map<String, TokenMetadata> tokenMetadata) {}
}
