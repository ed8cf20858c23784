package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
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
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.limits.SessionLimits;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** Without {@code to}, it deploys {@code data}. */
    public record TransactionRequest(
            String network,
            String walletId,
            @Nullable String to,
            @Nullable String value,
            @Nullable String data,
            @Nullable String mode,
            @Nullable String gasLimit,
            @Nullable String idempotencyKey)
            implements Request {}

    /** {@code value} goes beyond the protocol, and lets a payable method be called. */
    public record ContractCallRequest(
            String network,
            String walletId,
            String contract,
            String method,
            @Nullable List<ContractCalls.Argument> args,
            @Nullable String value,
            @Nullable String mode,
            @Nullable String gasLimit,
            @Nullable String idempotencyKey)
            implements Request {}

    @StrictFields
    public record CallsRequest(
            String network,
            String walletId,
            List<CallOrMethod> calls,
            @Nullable String mode,
            @Nullable String gasLimit,
            @Nullable String idempotencyKey)
            implements Request {}

    /** One call of a list, as it was written. */
    public record CallInput(
            String to, @Nullable String value, @Nullable String data) {}

    /** One call of a batch, with either {@code data} or a method and its arguments. */
    public record CallOrMethod(
            String to,
            @Nullable String value,
            @Nullable String data,
            @Nullable String method,
            @Nullable List<ContractCalls.Argument> args) {}

    /** The fields that the three methods share. */
    interface Request {
        String network();

        String walletId();

        @Nullable
        String mode();

        @Nullable
        String gasLimit();

        @Nullable
        String idempotencyKey();
    }

    @POST
    @Path("PrepareEthereumTransaction")
    public Uni<Prepared> prepareTransaction(TransactionRequest request, RoutingContext context) {
        EvmPayload payload = PayloadInputs.transaction(request.to(), request.value(), request.data());
        return preparation.prepare(read(request, payload, "data", context));
    }

    @POST
    @Path("PrepareEthereumCalls")
    public Uni<Prepared> prepareCalls(CallsRequest request, RoutingContext context) {
        List<CallOrMethod> calls = request.calls();
        if (calls.stream().allMatch(call -> call == null || call.method() == null)) {
            return preparation.prepare(read(request, PayloadInputs.batch(calls), "calls", context));
        }
        return Contexts.offload(() -> PayloadInputs.batch(calls))
                .map(payload -> read(request, payload, "calls", context))
                .chain(read -> preparation.prepare(
                        read,
                        () -> sessions.requireAllowed(read.principal(), read.calls())
                                .chain(() -> requireContracts(settings.network(request.network()), calls))));
    }

    @POST
    @Path("PrepareEthereumContractCall")
    public Uni<Prepared> prepareContractCall(ContractCallRequest request, RoutingContext context) {
        Network network = settings.network(request.network());
        Address contract = Inputs.parse("contract", () -> Address.parse(request.contract()));
        BigInteger wei = PayloadInputs.value(request.value());
        return Contexts.offload(() ->
                        ContractCalls.encode(request.method(), Objects.requireNonNullElse(request.args(), List.of())))
                .map(data -> read(request, EvmPayload.calling(List.of(new Call(contract, wei, data))), "args", context))
                .chain(read -> preparation.prepare(
                        read,
                        () -> sessions.requireAllowed(read.principal(), read.calls())
                                .chain(() -> requireContract(network, contract, "contract"))));
    }

    /** @param dataField the field to blame if the payload is too large */
    private PrepareRequest read(Request request, EvmPayload payload, String dataField, RoutingContext context) {
        Principal principal = Principal.of(auth.caller(context));
        Network network = settings.network(request.network());
        PayloadInputs.requireSize(dataField, payload, network);
        return new PrepareRequest(
                principal,
                request.walletId(),
                network,
                payload.read(),
                Modes.isRelayer(request.mode()),
                PayloadInputs.gasLimit(request.gasLimit()),
                request.idempotencyKey());
    }

    /** Calls that are given by their data are left out, as one may be to a contract that the batch itself deploys. */
    private Uni<Void> requireContracts(Network network, List<CallOrMethod> calls) {
        Map<Address, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < calls.size(); i++) {
            if (calls.get(i).method() != null) {
                fields.putIfAbsent(Address.parse(calls.get(i).to()), "calls[" + i + "].to");
            }
        }
        return Uni.join()
                .all(fields.entrySet().stream()
                        .map(field -> requireContract(network, field.getKey(), field.getValue()))
                        .toList())
                .andFailFast()
                .replaceWithVoid();
    }

    /** A call to an address without code succeeds and does nothing, which would pass for a payment. */
    private Uni<Bytes> requireContract(Network network, Address contract, String field) {
        return nodes.require(network).code(contract).invoke(code -> {
            if (code.isEmpty()) {
                throw ApiException.invalid(Reason.INVALID_ADDRESS, field, "has no code on " + network);
            }
        });
    }
}
