package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction in a list. Its fields mean what they do in {@link TransactionDetails}.
 *
 * @param executedAt when Execute accepted it, or when its guardians released it
 * @param txnHash once it is in a block, even if it reverted there
 * @param failure why it failed, as a sentence
 */
public record ListedTransaction(
        @JsonProperty(required = true) String txnId,
        @JsonProperty(required = true) TransactionStatus status,
        @JsonProperty(required = true) TransactionState state,
        @JsonProperty(required = true) Instant preparedAt,
        @JsonProperty(required = true) Instant executedAt,
        boolean bySession,
        @Nullable String idempotencyKey,
        @JsonProperty(required = true) List<Call> calls,
        @Nullable String txnHash,
        @Nullable Long blockNumber,
        @Nullable String failure,
        @JsonProperty("final") boolean isFinal,
        @Nullable String sender,
        @Nullable Long nonce,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> hashes,
        @Nullable Fee fee,
        @Nullable String waitingFor,
        boolean cancelRequested,
        @Nullable String contractAddress) {

    /** An EVM call has the first three fields, a deployment its value and init code, and a Starknet call the last three. */
    public record Call(
            @Nullable String to,
            @Nullable BigInteger value,
            @Nullable String data,
            @Nullable String initCode,
            @Nullable String contractAddress,
            @Nullable String entrypoint,
            @Nullable List<String> calldata) {}
}
