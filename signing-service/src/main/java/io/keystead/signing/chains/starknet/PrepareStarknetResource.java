package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.KnownFields;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.StarknetCalls;
import io.keystead.signing.transactions.Modes;
import io.keystead.signing.transactions.Preparation;
import io.keystead.signing.transactions.PrepareRequest;
import io.keystead.signing.transactions.Prepared;
import io.keystead.starknet.StarknetCall;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class PrepareStarknetResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final Preparation preparation;

    PrepareStarknetResource(InternalAuth auth, Settings settings, Preparation preparation) {
        this.auth = auth;
        this.settings = settings;
        this.preparation = preparation;
    }

    public record Request(
            String network,
            String walletId,

            @KnownFields({
                "contractAddress",
                "contract_address",
                "to",
                "entrypoint",
                "entry_point",
                "selector",
                "calldata"
            })
            JsonNode calls,

            @Nullable String mode,
            @Nullable String idempotencyKey) {}

    @POST
    @Path("PrepareStarknetTransaction")
    public Uni<Prepared> prepare(Request request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        StarknetNetwork network = settings.starknetNetwork(request.network());
        List<StarknetCall> calls = Inputs.parse("calls", () -> StarknetCall.parseAll(request.calls()));
        if (calls.isEmpty()) {
            throw ApiException.invalid("calls", "is empty");
        }
        return preparation.prepare(new PrepareRequest(
                principal,
                request.walletId(),
                network,
                StarknetCalls.read(network, calls),
                Modes.isRelayer(request.mode()),
                null,
                request.idempotencyKey()));
    }
}
