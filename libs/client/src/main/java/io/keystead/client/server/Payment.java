package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.transactions.Fee;
import io.keystead.client.transactions.TransactionState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A transaction of a wallet.
 *
 * @param transactionHash of the attempt that was mined. Before that it is of the first, which a higher fee may replace
 * @param isFinal whether no reorg can undo it
 */
public record Payment(
        @JsonProperty(required = true) String id,
        String walletId,
        String caip2,
        Instant createdAt,
        @JsonProperty(required = true) TransactionState state,
        @Nullable String transactionHash,
        boolean sponsored,
        @JsonProperty("final") boolean isFinal,
        @Nullable String idempotencyKey,
        @Nullable String serverKeyId,
        @Nullable String agentId,
        @Nullable Long blockNumber,
        @Nullable String contractAddress,
        @Nullable Failure failure,
        @Nullable String waitingFor,
        @Nullable String waitingCode,
        @Nullable Fee fee,
        boolean cancelRequested) {

    public boolean hasEnded() {
        return state == TransactionState.EXECUTED
                || state == TransactionState.FAILED
                || state == TransactionState.EXPIRED;
    }
}
