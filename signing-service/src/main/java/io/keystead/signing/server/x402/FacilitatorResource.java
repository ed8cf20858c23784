package io.keystead.signing.server.x402;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Principal;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facilitator's routes, in the shapes of x402 version 2, whose names are in camel case. */
@Path("/internal/server/v1/x402")
public class FacilitatorResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final Facilitator facilitator;

    FacilitatorResource(InternalAuth auth, Settings settings, Facilitator facilitator) {
        this.auth = auth;
        this.settings = settings;
        this.facilitator = facilitator;
    }

    /** The protocol lets both documents hold fields that a facilitator does not know. */
    @StrictFields
    public record Request(int x402Version, JsonNode paymentPayload, JsonNode paymentRequirements) {}

    public record Verification(
            @JsonProperty("isValid") boolean isValid,
            @Nullable String invalidReason,
            @Nullable String invalidMessage,
            @Nullable String payer) {}

    /** {@code transaction} is empty if the payment has none. */
    public record Settlement(
            boolean success,
            @Nullable String errorReason,
            @Nullable String errorMessage,
            @Nullable String payer,
            String transaction,
            String network) {}

    public record Kind(int x402Version, String scheme, String network) {}

    public record Supported(List<Kind> kinds, List<String> extensions, Map<String, List<String>> signers) {}

    @GET
    @Path("supported")
    public Uni<Supported> supported(RoutingContext context) {
        Principal key = keyOf(context);
        List<Kind> kinds = networksOf(key).stream()
                .map(network -> new Kind(PaymentReader.VERSION, PaymentReader.SCHEME, Networks.caip2(network)))
                .toList();
        return facilitator
                .walletOf(key.projectId())
                .map(wallet -> new Supported(kinds, List.of(), Map.of("eip155:*", List.of(wallet.address()))));
    }

    @POST
    @Path("verify")
    public Uni<Verification> verify(Request request, RoutingContext context) {
        Principal key = keyOf(context);
        var reader = new PaymentReader(request.paymentPayload(), request.paymentRequirements());
        String payer = reader.payer();
        return read(key, request, reader)
                .call(payment -> facilitator.verify(key, payment))
                .replaceWith(new Verification(true, null, null, payer))
                .onFailure(Refusal.class)
                .recoverWithItem(
                        refusal -> new Verification(false, refusal.code().wireName(), refusal.getMessage(), payer));
    }

    @POST
    @Path("settle")
    public Uni<Settlement> settle(Request request, RoutingContext context) {
        Principal key = keyOf(context);
        var reader = new PaymentReader(request.paymentPayload(), request.paymentRequirements());
        String payer = reader.payer();
        String network = reader.network();
        return read(key, request, reader)
                .chain(payment -> facilitator.settle(key, payment))
                .map(hash -> new Settlement(true, null, null, payer, hash, network))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> new Settlement(
                        false, refusal.code().wireName(), refusal.getMessage(), payer, refusal.transaction(), network));
    }

    /** The caller names no wallet and chooses no call, so it needs neither a wallet's scope nor its owner keys. */
    private Principal keyOf(RoutingContext context) {
        Query.of(context);
        ServerCaller caller = auth.serverCaller(context, ServerScope.X402);
        return Principal.ofServerKey(caller.projectId(), caller.keyId());
    }

    private Uni<SignedPayment> read(Principal key, Request request, PaymentReader reader) {
        List<Network> networks = networksOf(key);
        return Contexts.compute(() -> reader.read(request.x402Version(), networks));
    }

    private List<Network> networksOf(Principal key) {
        Project project = auth.project(key.projectId());
        return settings.networks().stream()
                .filter(network -> network.relayer() != null
                        && !network.tokens().isEmpty()
                        && project.sponsorshipOn(network).isPresent())
                .toList();
    }
}
