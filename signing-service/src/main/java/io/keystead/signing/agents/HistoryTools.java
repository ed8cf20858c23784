package io.keystead.signing.agents;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.TransactionPages;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The tools {@code get_payment} and {@code list_payments}. An agent sees only what it sent itself. */
@Path("/internal/agent")
public class HistoryTools {
    private static final int DEFAULT_PAYMENTS = 10;
    private static final int MAX_PAYMENTS = 40;

    private final AgentAccess access;
    private final TransactionPages pages;
    private final PaymentResults results;

    HistoryTools(AgentAccess access, TransactionPages pages, PaymentResults results) {
        this.access = access;
        this.pages = pages;
        this.results = results;
    }

    @StrictFields
    public record Lookup(
            @Nullable String paymentId, @Nullable String idempotencyKey) {}

    @StrictFields
    public record PageWanted(
            @Nullable Integer limit, @Nullable String cursor) {}

    public record PaymentPage(
            List<PaymentResults.Payment> payments, @Nullable String nextCursor) {}

    @POST
    @Path("get_payment")
    public Uni<PaymentResults.Payment> get(Lookup input, RoutingContext context) {
        if (input.paymentId() == null && input.idempotencyKey() == null) {
            throw ApiException.invalid("paymentId", "is required, unless idempotencyKey is given");
        }
        return access.of(context)
                .chain(agent -> find(agent, input)
                        .map(found -> found.orElseThrow(() -> new ApiException(
                                ErrorCode.TRANSACTION_NOT_FOUND,
                                Reason.TX_NOT_FOUND,
                                "This agent has sent no such payment.")))
                        .chain(listed -> results.of(agent, listed.txn(), listed.idempotencyKey())));
    }

    @POST
    @Path("list_payments")
    public Uni<PaymentPage> list(PageWanted input, RoutingContext context) {
        int size = Objects.requireNonNullElse(input.limit(), DEFAULT_PAYMENTS);
        if (size < 1 || size > MAX_PAYMENTS) {
            throw ApiException.invalid("limit", "must be from 1 to " + MAX_PAYMENTS);
        }
        Optional<TransactionPages.Position> after = Optional.ofNullable(input.cursor())
                .filter(cursor -> !cursor.isBlank())
                .map(cursor -> TransactionPages.Position.parse("cursor", cursor));
        return access.of(context)
                .chain(agent -> pages.ofSession(agent.session(), null, size, after)
                        .chain(found -> Sequence.together(
                                        found.transactions(),
                                        listed -> results.of(agent, listed.txn(), listed.idempotencyKey()))
                                .map(payments -> new PaymentPage(
                                        payments,
                                        found.next() == null
                                                ? null
                                                : found.next().cursor()))));
    }

    private Uni<Optional<TransactionPages.Listed>> find(AgentAccess.Agent agent, Lookup input) {
        if (input.paymentId() == null) {
            return pages.ofSession(agent.session(), input.idempotencyKey(), 1, Optional.empty())
                    .map(found -> found.transactions().stream().findFirst());
        }
        UUID id = Inputs.id(input.paymentId())
                .orElseThrow(() -> ApiException.invalid("paymentId", "is not the id of a payment"));
        Principal principal = agent.principal();
        return pages.inProject(principal.projectId(), id)
                .map(found ->
                        found.filter(listed -> listed.txn().preparedBy().scope().equals(principal.scope())));
    }
}
