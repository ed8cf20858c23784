package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Amounts;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.previews.Previews;
import io.keystead.signing.previews.ShownToken;
import io.keystead.signing.previews.TransactionPreview;
import io.keystead.signing.transactions.OpenQuotes;
import io.keystead.signing.transactions.Preparation;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what {@link PaymentTools} would do, and refuses what they would refuse. It stores and reserves nothing. */
@Path("/internal/agent")
public class DryRunTools {
    private final AgentAccess access;
    private final ToolCalls calls;
    private final AgentLimits limits;
    private final Preparation preparation;
    private final OpenQuotes quotes;
    private final Previews previews;

    DryRunTools(
            AgentAccess access,
            ToolCalls calls,
            AgentLimits limits,
            Preparation preparation,
            OpenQuotes quotes,
            Previews previews) {
        this.access = access;
        this.calls = calls;
        this.limits = limits;
        this.preparation = preparation;
        this.quotes = quotes;
        this.previews = previews;
    }

    /** A model may pass the arguments that it is about to send with, so the key is taken, and not used. */
    @StrictFields
    public record Send(
            String to,
            String token,
            JsonNode amount,
            @Nullable String idempotencyKey) {}

    @StrictFields
    public record ContractCall(
            String contract,
            String method,
            @Nullable List<JsonNode> args,
            @Nullable JsonNode value,
            @Nullable String idempotencyKey) {}

    /** {@code fee} is null if the project pays it. */
    public record Outcome(boolean needsApproval, @Nullable Fee fee, boolean simulated, List<Change> changes) {}

    public record Fee(String token, String amount) {}

    public record Change(
            String kind,
            String token,
            boolean verified,
            @Nullable String party,
            @Nullable String amount,
            @Nullable String tokenId) {}

    @POST
    @Path("dry_run_send")
    public Uni<Outcome> send(Send input, RoutingContext context) {
        return access.of(context)
                .chain(agent -> calls.transfer(agent, input.to(), input.token(), input.amount())
                        .call(transfer -> calls.requireToken(agent, transfer))
                        .chain(transfer -> run(agent, transfer.call())));
    }

    @POST
    @Path("dry_run_call")
    public Uni<Outcome> call(ContractCall input, RoutingContext context) {
        return access.of(context)
                .chain(agent -> calls.contractCall(agent, input.contract(), input.method(), input.args(), input.value())
                        .chain(call -> run(agent, call)));
    }

    private Uni<Outcome> run(AgentAccess.Agent agent, Call call) {
        return limits.explainRefusal(agent, preparation.dryRun(agent.request(call, null)))
                .chain(txn -> quotes.foresee(agent.principal(), txn))
                .chain(quote -> previews.of(quote).map(preview -> outcome(quote, preview)));
    }

    private static Outcome outcome(OpenQuotes.OpenQuote quote, TransactionPreview preview) {
        FeeOption fee = quote.txn().quote().choose(null);
        return new Outcome(
                quote.approval() == OpenQuotes.Approval.NEEDED
                        || quote.approval() == OpenQuotes.Approval.NEEDED_FOR_FEE,
                fee == null ? null : new Fee(fee.token().symbol(), fee.displayValue()),
                preview.simulated(),
                preview.changes().stream().map(DryRunTools::change).toList());
    }

    private static Change change(TransactionPreview.Change change) {
        ShownToken token = change.token();
        int decimals = change.tokenId() == null ? Objects.requireNonNullElse(token.decimals(), 0) : 0;
        return new Change(
                change.kind(),
                String.valueOf(token.listed() ? token.symbol() : token.address()),
                token.listed(),
                change.party() == null ? null : change.party().toString(),
                change.amount() == null ? null : Amounts.format(new BigInteger(change.amount()), decimals),
                change.tokenId());
    }
}
