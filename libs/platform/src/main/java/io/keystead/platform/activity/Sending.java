package io.keystead.platform.activity;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What signing-service knows of a transaction that a wallet was asked to send.
 *
 * @param status {@code pending}, {@code executed}, {@code failed} or {@code cancelled}
 * @param state the finer state, such as {@code held}
 * @param requested the plain transfers among its calls, whether or not they took place
 */
public record Sending(
        UUID txnId,
        String status,
        String state,
        @JsonProperty("final") boolean isFinal,
        boolean bySession,
        boolean relayed,
        List<Call> calls,
        List<Movement> requested,
        Fee fee,
        @Nullable Failure failure,
        @Nullable String waitingFor,
        @Nullable String contractAddress) {

    /**
     * One call, without its data.
     *
     * @param to null for a deployment
     * @param method the name of a standard token method, such as {@code approve}
     */
    public record Call(@Nullable String to, @Nullable String method) {}

    public record Failure(String reason, String message) {}

    /**
     * What the transaction costs whoever pays for it, in the token's smallest unit.
     *
     * @param paid null until the transaction has ended
     */
    public record Fee(
            Payer payer,
            Asset token,
            String quoted,
            @Nullable String paid) {}

    public enum Payer {
        @JsonProperty("wallet")
        WALLET,
        @JsonProperty("project")
        PROJECT
    }

    public Sending requesting(List<Movement> described) {
        return new Sending(
                txnId,
                status,
                state,
                isFinal,
                bySession,
                relayed,
                calls,
                described,
                fee,
                failure,
                waitingFor,
                contractAddress);
    }
}
