package io.keystead.signing.agents;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.evm.Amounts;
import io.keystead.platform.mcp.Explanation;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.PaymentView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows a model what became of a transaction. */
@Singleton
class PaymentResults {
    private final ChainFamilies chains;
    private final TokenNames tokens;

    PaymentResults(ChainFamilies chains, TokenNames tokens) {
        this.chains = chains;
        this.tokens = tokens;
    }

    /**
     * One transaction.
     *
     * @param to the payee, or the contract that is called
     * @param token null if the call states no amount
     */
    public record Payment(
            UUID paymentId,
            String status,
            String next,
            @Nullable String idempotencyKey,
            String to,
            @Nullable String token,
            @Nullable String amount,
            @Nullable String transactionHash,
            @Nullable Long blockNumber,
            @JsonProperty("final") boolean isFinal,
            @Nullable Explanation failure) {}

    private record Paid(
            String to, @Nullable String token, @Nullable String amount) {}

    Uni<Payment> of(AgentAccess.Agent agent, Transaction txn, @Nullable String idempotencyKey) {
        Failure failure = txn.progress().failure();
        Explanation why =
                failure == null ? null : Explanation.of(failure.reason(), failure.message(), failure.revert() != null);
        Progress.Mined mined = txn.progress().mined();
        return paid(agent, chains.callsOf(txn, agent.network()).get(0))
                .map(paid -> new Payment(
                        txn.id(),
                        status(txn),
                        why == null ? next(txn) : why.next(),
                        idempotencyKey,
                        paid.to(),
                        paid.token(),
                        paid.amount(),
                        PaymentView.hashOf(txn),
                        mined == null ? null : mined.block(),
                        txn.isFinalized(),
                        why));
    }

    private Uni<Paid> paid(AgentAccess.Agent agent, Call call) {
        Call.Spend spend = call.spend();
        boolean movesToken = spend.method() != null;
        String payee = spend.payee();
        String to = (payee == null ? call.contract() : agent.network().family().address(payee)).toString();
        if (!movesToken && call.value().signum() == 0) {
            return Uni.createFrom().item(new Paid(to, null, null));
        }
        return tokens.of(agent.network(), movesToken ? spend.token() : Call.NATIVE_TOKEN)
                .map(token -> new Paid(
                        to,
                        token.symbol(),
                        Amounts.format(movesToken ? spend.amount() : call.value(), token.decimals())));
    }

    private static String status(Transaction txn) {
        return switch (txn.state()) {
            case HELD -> "awaiting_approval";
            case QUOTED, QUEUED, SENT, INCLUDED -> "pending";
            case EXECUTED -> "confirmed";
            case EXPIRED, FAILED -> "failed";
        };
    }

    private static String next(Transaction txn) {
        return switch (txn.state()) {
            case HELD ->
                "It is not paid yet. The owner has been asked by mail, and it is sent as soon as they approve. Tell the"
                        + " user, and call get_payment later. Do not send it again under another idempotencyKey.";
            case QUOTED, QUEUED, SENT, INCLUDED ->
                "It is on its way. Call get_payment in a few seconds. Do not send it again under another idempotencyKey.";
            case EXECUTED ->
                "It is paid. A repeat of its idempotencyKey gives this same payment, and pays nothing more.";
            case EXPIRED, FAILED -> "Nothing was sent.";
        };
    }
}
