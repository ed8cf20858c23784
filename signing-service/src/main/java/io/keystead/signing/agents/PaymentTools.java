package io.keystead.signing.agents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Text;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.transactions.IdempotencyKey;
import io.keystead.signing.transactions.Payments;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tools that spend. Their arguments are strict, so that one that a model invents is not passed over. */
@Path("/internal/agent")
public class PaymentTools {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
    private static final int MAX_REASON_LENGTH = 200;

    private final AgentAccess access;
    private final ToolCalls calls;
    private final AgentLimits limits;
    private final Payments payments;
    private final PaymentResults results;
    private final Duration patience;

    PaymentTools(
            AgentAccess access,
            ToolCalls calls,
            AgentLimits limits,
            Payments payments,
            PaymentResults results,
            Settings settings) {
        this.access = access;
        this.calls = calls;
        this.limits = limits;
        this.payments = payments;
        this.results = results;
        this.patience = Collections.min(
                List.of(LONGEST_WAIT, settings.outbound().timeout().dividedBy(3)));
    }

    @StrictFields
    public record Send(String to, String token, JsonNode amount, String idempotencyKey) {}

    @StrictFields
    public record ContractCall(
            String contract,
            String method,
            @Nullable List<JsonNode> args,
            @Nullable JsonNode value,
            String idempotencyKey) {}

    @StrictFields
    public record Ask(
            String to,
            String token,
            JsonNode amount,
            String idempotencyKey,
            @Nullable String reason) {}

    @POST
    @Path("send")
    public Uni<PaymentResults.Payment> send(Send input, RoutingContext context) {
        return spend(
                context,
                input.idempotencyKey(),
                agent -> calls.transfer(agent, input.to(), input.token(), input.amount())
                        .chain(transfer -> payments.sendWithinTerms(
                                agent.request(transfer.call(), input.idempotencyKey()),
                                () -> calls.requireToken(agent, transfer))));
    }

    @POST
    @Path("call_contract")
    public Uni<PaymentResults.Payment> call(ContractCall input, RoutingContext context) {
        return spend(
                context,
                input.idempotencyKey(),
                agent -> calls.contractCall(agent, input.contract(), input.method(), input.args(), input.value())
                        .chain(call -> payments.sendWithinTerms(
                                agent.request(call, input.idempotencyKey()),
                                () -> Uni.createFrom().voidItem())));
    }

    @POST
    @Path("request_approval")
    public Uni<PaymentResults.Payment> ask(Ask input, RoutingContext context) {
        return spend(
                context,
                input.idempotencyKey(),
                agent -> calls.transfer(agent, input.to(), input.token(), input.amount())
                        .chain(transfer -> payments.askOutsideTerms(
                                agent.request(transfer.call(), input.idempotencyKey()),
                                () -> calls.requireToken(agent, transfer),
                                describe(agent, transfer, input.reason()))));
    }

    private Uni<PaymentResults.Payment> spend(
            RoutingContext context, String idempotencyKey, Function<AgentAccess.Agent, Uni<Transaction>> sender) {
        String key = IdempotencyKey.parse("idempotencyKey", idempotencyKey);
        return access.of(context)
                .chain(agent -> limits.explainRefusal(agent, sender.apply(agent))
                        .chain(txn -> payments.awaitEnd(txn, patience))
                        .invoke(PaymentTools::requireNotFailed)
                        .chain(txn -> results.of(agent, txn, key)));
    }

    private static void requireNotFailed(Transaction txn) {
        Failure failure = txn.progress().failure();
        if (failure != null) {
            throw failure.toException().with("paymentId", txn.id().toString());
        }
        if (txn.state() == TransactionState.EXPIRED) {
            throw new ApiException(ErrorCode.TRANSACTION_EXPIRED, Reason.QUOTE_EXPIRED, "The quote has expired.");
        }
    }

    /** The summary has only what Keystead read from the call, with the payee in full. The agent's own words are set apart. */
    private static ApprovalDescription describe(
            AgentAccess.Agent agent, ToolCalls.Transfer transfer, @Nullable String reason) {
        List<ApprovalDescription.Detail> details = new ArrayList<>();
        details.add(new ApprovalDescription.Detail(
                "Agent", requireNonNull(agent.session().app()).name()));
        if (reason != null && !reason.isBlank()) {
            details.add(new ApprovalDescription.Detail(
                    "The agent's own words, which nobody has checked",
                    Text.printable(Inputs.line("reason", reason.strip(), MAX_REASON_LENGTH), MAX_REASON_LENGTH)));
        }
        return new ApprovalDescription(
                "Send %s to %s on %s"
                        .formatted(
                                transfer.token().show(transfer.amount()),
                                transfer.to(),
                                agent.network().name()),
                "An AI agent asks for this one payment, apart from its limits and payees. Text that an agent reads can"
                        + " mislead it, so approve only a payment that you expect.",
                details);
    }
}
