package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Many payments from one wallet, each with a key and an outcome of its own.
 *
 * @param done whether every row has an outcome
 */
public record Payout(
        @JsonProperty(required = true) String id,
        String walletId,
        String caip2,
        boolean sponsor,
        String serverKeyId,
        Instant createdAt,
        boolean done,
        Counts counts) {

    /** How many rows are in each state. */
    public record Counts(int waiting, int held, int sending, int paid, int failed, int unknown) {}

    /**
     * A row to pay.
     *
     * @param key its idempotency key: a row with this key is paid at most once
     */
    public record Order(String key, String to, String token, BigInteger amount) {}

    public record Row(
            String key,
            String to,
            String token,
            BigInteger amount,
            RowState state,
            @Nullable String approvalId,
            @Nullable String transactionId,
            @Nullable String transactionHash,
            @Nullable Failure failure) {}

    public enum RowState {
        WAITING,
        HELD,
        SENDING,
        PAID,
        FAILED,
        /** The server cannot tell whether it was paid, or the state is newer than this client. */
        @JsonEnumDefaultValue
        UNKNOWN
    }
}
