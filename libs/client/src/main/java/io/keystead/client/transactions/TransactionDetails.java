package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the server says of a transaction.
 *
 * @param txnHash null until it has succeeded in a block
 * @param isFinal whether no reorg can undo it
 * @param sender the address whose nonce it uses: the wallet's, or a relayer's
 * @param hashes of every signed attempt, oldest first
 * @param waitingFor a sentence for people to read
 * @param contractAddress of a deployment that has succeeded in a block
 */
public record TransactionDetails(
        String txnId,
        @JsonProperty(required = true) TransactionStatus status,
        @Nullable TransactionState state,
        @Nullable String txnHash,
        @Nullable Long blockNumber,
        @JsonProperty("final") boolean isFinal,
        @Nullable String sender,
        @Nullable Long nonce,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> hashes,
        @Nullable Fee fee,
        @Nullable String waitingFor,
        boolean cancelRequested,
        @Nullable String contractAddress) {

    public TransactionResult result() {
        return new TransactionResult(txnId, status, txnHash == null || txnHash.isEmpty() ? null : txnHash);
    }
}
