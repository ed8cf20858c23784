package io.keystead.signing.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Tracking;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.transactions.Status;
import io.keystead.signing.transactions.TransactionPages;
import io.keystead.signing.transactions.WaitingFor;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the server API shows it.
 *
 * @param status in the words of Privy's API
 * @param state the finer {@link TransactionState}
 * @param transactionHash of the attempt that was mined. Before that it is of the first, which a higher fee may replace
 * @param calls absent once the settings no longer have its network
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record PaymentView(
        UUID id,
        UUID walletId,
        String caip2,
        long createdAt,
        String status,
        String state,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String transactionHash,
        boolean sponsored,
        @JsonProperty("final") boolean isFinal,
        @Nullable String idempotencyKey,
        @Nullable String serverKeyId,
        @Nullable UUID agentId,
        @Nullable List<Record> calls,
        @Nullable Long blockNumber,
        @Nullable String contractAddress,
        @Nullable Failure failure,
        @Nullable String waitingFor,
        @Nullable String waitingCode,
        @Nullable String sender,
        @Nullable Long nonce,
        @Nullable List<String> hashes,
        Status.@Nullable Fee fee,
        @Nullable Boolean cancelRequested) {

    public static PaymentView of(TransactionPages.Listed listed, @Nullable List<Call> calls) {
        Transaction txn = listed.txn();
        Progress.Mined mined = txn.progress().mined();
        Status status = Status.describe(txn);
        Principal sentBy = txn.preparedBy();
        return new PaymentView(
                txn.id(),
                txn.walletId(),
                Networks.caip2(txn.key().family(), txn.network()),
                listed.preparedAt().toEpochMilli(),
                statusOf(txn),
                status.state(),
                hashOf(txn),
                txn.quote().sponsored(),
                status.isFinal(),
                listed.idempotencyKey(),
                sentBy.isServerKey() && !sentBy.isAgent() ? sentBy.credentialId() : null,
                sentBy.isAgent() ? sentBy.scope().sessionId() : null,
                calls == null ? null : Call.contents(calls),
                mined == null ? null : mined.block(),
                status.contractAddress(),
                txn.progress().failure(),
                status.waitingFor(),
                WaitingFor.of(txn).map(WaitingFor::code).orElse(null),
                status.sender(),
                status.nonce(),
                status.hashes(),
                status.fee(),
                status.cancelRequested());
    }

    public static String statusOf(Transaction txn) {
        Progress progress = txn.progress();
        return switch (txn.state()) {
            case QUOTED, HELD, QUEUED -> "pending";
            case SENT, INCLUDED -> "broadcasted";
            case EXECUTED -> txn.isFinalized() ? "finalized" : "confirmed";
            case EXPIRED, FAILED -> {
                if (progress.mined() != null) {
                    yield "execution_reverted";
                }
                yield progress.tracked().signed() != null && !txn.quote().relayed() ? "replaced" : "failed";
            }
        };
    }

    /** Never the hash of an empty transaction that cancels it, whose receipt would look like a success. */
    public static @Nullable String hashOf(Transaction txn) {
        Progress.Mined mined = txn.progress().mined();
        Tracking.Signed signed = txn.progress().tracked().signed();
        if (mined != null) {
            return mined.hash();
        }
        return signed == null || txn.state().hasEnded() ? null : signed.hashes().get(0);
    }
}
