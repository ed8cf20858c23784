package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.ContractCalls;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.sessions.SessionLimits;
import io.keystead.signing.transactions.Modes;
import io.keystead.signing.transactions.Prepared;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnStore;
import io.keystead.signing.wallets.WalletKeys;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class PrepareResource {
    /** Pools refuse a transaction above 128 KiB, and an order adds to the call's size. */
    static final int MAX_DATA_BYTES = 120 * 1024;

    private final InternalAuth auth;
    private final Settings settings;
    private final EvmNodes nodes;
    private final WalletKeys wallets;
    private final Quoter quoter;
    private final Pool database;
    private final TxnStore txns;
    private final SessionLimits sessions;

    PrepareResource(
            InternalAuth auth,
            Settings settings,
            EvmNodes nodes,
            WalletKeys wallets,
            Quoter quoter,
            Pool database,
            TxnStore txns,
            SessionLimits sessions) {
        this.sessions = sessions;
        this.auth = auth;
        this.settings = settings;
        this.nodes = nodes;
        this.wallets = wallets;
        this.quoter = quoter;
        this.database = database;
        this.txns = txns;
    }

    public record TransactionRequest(
            String network,
            String walletId,
            String to,
            @Nullable String value,
            @Nullable String data,
            @Nullable String mode) {}

    /** {@code value} goes beyond the protocol, and lets a payable method be called. */
    public record ContractCallRequest(
            String network,
            String walletId,
            String contract,
            String method,
            @Nullable List<ContractCalls.Argument> args,
            @Nullable String value,
            @Nullable String mode) {}

    @POST
    @Path("PrepareEthereumTransaction")
    public Uni<Prepared> prepareTransaction(TransactionRequest request, RoutingContext context) {
        Call call = Call.parse(request.to(), request.value(), request.data());
        requireSize("data", call.data());
        return prepare(
                auth.caller(context),
                request.walletId(),
                settings.network(request.network()),
                call,
                Modes.isRelayer(request.mode()));
    }

    @POST
    @Path("PrepareEthereumContractCall")
    public Uni<Prepared> prepareContractCall(ContractCallRequest request, RoutingContext context) {
        Caller caller = auth.caller(context);
        Network network = settings.network(request.network());
        Address contract = Inputs.parse("contract", () -> Address.parse(request.contract()));
        String value = Objects.requireNonNullElse(request.value(), "0");
        BigInteger wei = Inputs.parse("value", () -> Amounts.parse(value));
        boolean relay = Modes.isRelayer(request.mode());
        return Contexts.offload(() ->
                        ContractCalls.encode(request.method(), Objects.requireNonNullElse(request.args(), List.of())))
                .invoke(data -> requireSize("args", data))
                .call(data -> sessions.requireAllowed(caller, network, List.of(new Call(contract, wei, data))))
                .call(() -> requireContract(network, contract))
                .chain(data -> prepare(caller, request.walletId(), network, new Call(contract, wei, data), relay));
    }

    private Uni<Prepared> prepare(Caller caller, String walletId, Network network, Call call, boolean relay) {
        Project project = auth.project(caller.projectId());
        return wallets.owned(caller, walletId, network)
                .invoke(key -> Permissions.requireSending(caller, key, network, List.of(call)))
                .chain(key -> sessions.quote(
                                caller,
                                network,
                                List.of(call),
                                relay,
                                () -> quoter.quote(
                                        new Quoter.Request(
                                                caller, project, network, Address.parse(key.address()), call),
                                        relay))
                        .map(quote -> Txn.quoted(caller, key, network, Json.text(call), quote)))
                .call(txn -> txns.insert(database, txn))
                .map(Prepared::of);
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
