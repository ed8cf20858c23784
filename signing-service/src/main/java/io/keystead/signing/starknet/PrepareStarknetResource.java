package io.keystead.signing.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.StarknetPermissions;
import io.keystead.signing.sessions.SessionLimits;
import io.keystead.signing.transactions.Modes;
import io.keystead.signing.transactions.Prepared;
import io.keystead.signing.transactions.Txn;
import io.keystead.signing.transactions.TxnStore;
import io.keystead.signing.wallets.WalletKeys;
import io.keystead.starknet.StarknetCall;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/internal/Wallet")
public class PrepareStarknetResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final WalletKeys wallets;
    private final Quoter quoter;
    private final Pool database;
    private final TxnStore txns;
    private final SessionLimits sessions;

    PrepareStarknetResource(
            InternalAuth auth,
            Settings settings,
            WalletKeys wallets,
            Quoter quoter,
            Pool database,
            TxnStore txns,
            SessionLimits sessions) {
        this.sessions = sessions;
        this.auth = auth;
        this.settings = settings;
        this.wallets = wallets;
        this.quoter = quoter;
        this.database = database;
        this.txns = txns;
    }

    public record Request(
            String network,
            String walletId,
            JsonNode calls,
            @Nullable String mode) {}

    @POST
    @Path("PrepareStarknetTransaction")
    public Uni<Prepared> prepare(Request request, RoutingContext context) {
        Caller caller = auth.caller(context);
        StarknetNetwork network = settings.starknetNetwork(request.network());
        List<StarknetCall> calls = Inputs.parse("calls", () -> StarknetCall.parseAll(request.calls()));
        if (calls.isEmpty()) {
            throw ApiException.invalid("calls", "is empty");
        }
        boolean relay = Modes.isRelayer(request.mode());
        return wallets.owned(caller, request.walletId(), network)
                .invoke(key -> StarknetPermissions.requireSending(caller, key, network, calls))
                .chain(key -> sessions.quote(
                                caller, network, calls, relay, () -> quoter.quote(caller, key, network, calls, relay))
                        .map(quote -> Txn.quoted(caller, key, network, Json.text(calls), quote)))
                .call(txn -> txns.insert(database, txn))
                .map(Prepared::of);
    }
}
