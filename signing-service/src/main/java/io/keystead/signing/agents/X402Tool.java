package io.keystead.signing.agents;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.StrictFields;
import io.keystead.signing.server.Networks;
import io.keystead.signing.transactions.IdempotencyKey;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The tool {@code pay_x402}. It gives the header that pays, and the agent makes the request itself. */
@Path("/internal/agent")
public class X402Tool {
    private static final String HEADER = "PAYMENT-SIGNATURE";
    private static final String NEXT =
            "Repeat the HTTP request with this header, unchanged, before expiresAt. If that fails, send the same header again."
                    + " A new idempotencyKey would pay a second time.";

    private final AgentAccess access;
    private final AgentLimits limits;
    private final X402Payments payments;

    X402Tool(AgentAccess access, AgentLimits limits, X402Payments payments) {
        this.access = access;
        this.limits = limits;
        this.payments = payments;
    }

    @StrictFields
    public record Request(
            JsonNode paymentRequired,
            String idempotencyKey,
            @Nullable JsonNode maxAmount,
            @Nullable Boolean askOwner) {}

    /** The payee's own text is only inside the header's base64, which must repeat the offer. */
    public record Result(
            Header header,
            String next,
            Address to,
            String token,
            String amount,
            String network,
            Instant expiresAt,
            boolean approvedByOwner) {}

    public record Header(String name, String value) {}

    @POST
    @Path("pay_x402")
    public Uni<Result> pay(Request input, RoutingContext context) {
        String key = IdempotencyKey.parse("idempotencyKey", input.idempotencyKey());
        JsonNode maxAmount = input.maxAmount() == null || input.maxAmount().isNull() ? null : input.maxAmount();
        return access.of(context).chain(agent -> {
            if (!(agent.network() instanceof Network network)) {
                throw ApiException.invalid(
                        X402Terms.FIELD,
                        "cannot be paid by this agent, whose network is not an EVM one. Tell the user");
            }
            var purchase = new X402Payments.Purchase(
                    agent,
                    network,
                    key,
                    X402Terms.offers(input.paymentRequired(), network.chainId()),
                    maxAmount,
                    Boolean.TRUE.equals(input.askOwner()));
            return limits.explainRefusal(agent, payments.pay(purchase)).map(signed -> result(network, signed));
        });
    }

    private static Result result(Network network, X402Payments.Signed signed) {
        KnownToken token = signed.token();
        return new Result(
                new Header(HEADER, signed.header()),
                NEXT,
                signed.offer().payee(),
                token.symbol(),
                Amounts.format(signed.offer().amount(), token.decimals()),
                Networks.caip2(network),
                signed.paid().validBefore(),
                signed.paid().approvedByOwner());
    }
}
