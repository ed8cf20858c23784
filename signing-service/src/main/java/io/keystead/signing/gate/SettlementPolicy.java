package io.keystead.signing.gate;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.typeddata.TransferAuthorizationCalls;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds one call safe without the trustlists: a project's settlement wallet hands a configured token somebody else's EIP-3009
 * authorization. Anyone could make that call, and it takes nothing from the wallet. All else that the wallet does is judged
 * as usual.
 */
@Singleton
public class SettlementPolicy {
    /** Marks a project's settlement wallet. No caller can give a wallet this key, since theirs may not hold a tab. */
    public static final String WALLET_CREATION_KEY = "x402\tsettlements";

    private final Pool database;

    SettlementPolicy(Pool database) {
        this.database = database;
    }

    /** Empty unless the calls are one such settlement. */
    Uni<Optional<Verdict>> judge(KeyIdentity key, AnyNetwork network, @Nullable List<Record> calls) {
        Optional<Address> payer = payerOf(network, calls).filter(from -> !key.hasAddress(from));
        if (payer.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        var safe = new Verdict(
                true,
                false,
                "This submits a payment that its payer has signed, and moves nothing of this wallet's.",
                "Settle an x402 payment from " + payer.get(),
                null);
        return Sql.first(
                database,
                "select 1 from wallet where id = $1 and creation_key = $2",
                row -> safe,
                key.id(),
                WALLET_CREATION_KEY);
    }

    private static Optional<Address> payerOf(AnyNetwork network, @Nullable List<Record> calls) {
        if (network instanceof Network evm
                && calls != null
                && calls.size() == 1
                && calls.get(0) instanceof Call call
                && call.value().signum() == 0
                && evm.tokens().stream().anyMatch(token -> token.address().equals(call.to()))) {
            return TransferAuthorizationCalls.payerOf(call);
        }
        return Optional.empty();
    }
}
