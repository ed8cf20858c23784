package io.keystead.client.activity;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.transactions.TransactionState;
import io.keystead.client.transactions.TransactionStatus;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Keystead knows of a transaction that the wallet was asked to send.
 *
 * @param requested the plain transfers among its calls, whether or not they took place
 */
public record SentDetails(
        @JsonAlias("transaction_id") String txnId,
        TransactionStatus status,
        TransactionState state,
        @JsonProperty("final") boolean isFinal,
        boolean bySession,
        boolean relayed,
        List<Call> calls,
        List<ActivityTransfer> requested,
        Fee fee,
        @Nullable Failure failure,
        @Nullable String waitingFor,
        @Nullable String contractAddress) {

    /** {@code to} is null for a deployment, and {@code method} unless it is a standard token method. */
    public record Call(@Nullable String to, @Nullable String method) {}

    public record Failure(String reason, String message) {}

    /**
     * What the transaction costs whoever pays for it, in the token's smallest unit.
     *
     * @param payer {@code wallet} or {@code project}
     * @param paid null until the transaction has ended
     */
    public record Fee(
            String payer,
            ActivityTransfer.Token token,
            BigInteger quoted,
            @Nullable BigInteger paid) {}
}
