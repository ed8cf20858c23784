package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.limits.SessionLimits;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.Principal;
import io.keystead.signing.transactions.Modes;
import io.keystead.signing.transactions.Preparation;
import io.keystead.signing.transactions.PrepareRequest;
import io.keystead.signing.transactions.Prepared;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class PrepareEthereumResource {
    /** Pools refuse a transaction above 128 KiB, and an order adds to the call's size. */
    static final int MAX_DATA_BYTES = 120 * 1024;

    private final InternalAuth auth;
    private final Settings settings;
    private final EvmNodes nodes;
    private final SessionLimits sessions;
    private final Preparation preparation;

    PrepareEthereumResource(
            InternalAuth auth, Settings settings, EvmNodes nodes, SessionLimits sessions, Preparation preparation) {
        this.auth = auth;
        this.settings = settings;
        this.nodes = nodes;
        this.sessions = sessions;
        this.preparation = preparation;
    }

    public record TransactionRequest(
            String network,
            String walletId,
            String to,
            @Nullable String value,
            @Nullable String data,
            @Nullable String mode,
            @Nullable String idempotencyKey) {}

    /** {@code value} goes beyond the protocol, and lets a payable method be called. */
    public record ContractCallRequest(
            String network,
            String walletId,
            String contract,
            String method,
            @Nullable List<ContractCalls.Argument> args,
            @Nullable String value,
            @Nullable String mode,
            @Nullable String idempotencyKey) {}

    @POST
    @Path("PrepareEthereumTransaction")
    public Uni<Prepared> prepareTransaction(TransactionRequest request, RoutingContext context) {
        Call call = Call.parse(request.to(), request.value(), request.data());
        requireSize("data", call.data());
        return preparation.prepare(new PrepareRequest(
                Principal.of(auth.caller(context)),
                request.walletId(),
                settings.network(request.network()),
                EvmCalls.read(List.of(call)),
                Modes.isRelayer(request.mode()),
                null,
                request.idempotencyKey()));
    }

    @POST
    @Path("PrepareEthereumContractCall")
    public Uni<Prepared> prepareContractCall(ContractCallRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        Network network = settings.network(request.network());
        Address contract = Inputs.parse("contract", () -> Address.parse(request.contract()));
        String value = Objects.requireNonNullElse(request.value(), "0");
        BigInteger wei = Inputs.parse("value", () -> Amounts.parse(value));
        boolean relay = Modes.isRelayer(request.mode());
        return Contexts.offload(() ->
                        ContractCalls.encode(request.method(), Objects.requireNonNullElse(request.args(), List.of())))
                .invoke(data -> requireSize("args", data))
                .map(data -> EvmCalls.read(List.of(new Call(contract, wei, data))))
                .chain(calls -> preparation.prepare(
                        new PrepareRequest(
                                principal, request.walletId(), network, calls, relay, null, request.idempotencyKey()),
                        () -> sessions.requireAllowed(principal, calls)
                                .chain(() -> requireContract(network, contract))));
    }

    /** A call to an address without code succeeds and does nothing, which would pass for a payment. */
    private Uni<Bytes> requireContract(Network network, Address contract) {
        return nodes.require(network).code(contract).invoke(code -> {
            if (code.isEmpty()) {
                throw ApiException.invalid(Reason.INVALID_ADDRESS, "contract", "has no code on " + network);
            }
        });
    }

    private static void requireSize(String field, Bytes data) {
        if (data.length() > MAX_DATA_BYTES) {
            throw ApiException.invalid(field, "makes more than " + MAX_DATA_BYTES + " bytes of call data");
        }
    }
}
