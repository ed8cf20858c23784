package io.keystead.signing.gate;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.signing.limits.FundingLimit;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.NativeAmounts;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;

/**
 * Lets only a network's funding key sign a top-up, only to a relayer of that network, and only within the daily limit. The
 * key's fees count too, those of its no-ops included, so that a node cannot have it burn its balance.
 */
@Singleton
class FundingPolicy {
    private final Pool database;
    private final FundingLimit limit;

    FundingPolicy(Pool database, FundingLimit limit) {
        this.database = database;
        this.limit = limit;
    }

    /** The verdict puts the amount and the recipient in the audit record. */
    Uni<PolicyDecision> judge(KeyIdentity key, Signable.Upkeep upkeep) {
        AnyNetwork network = upkeep.network();
        if (!(upkeep instanceof Signable.TopUp topUp)) {
            return isFundingKey(key, network)
                    .call(funds -> funds
                            ? reserve(key, upkeep, BigInteger.ZERO)
                            : Uni.createFrom().voidItem())
                    .replaceWith(PolicyDecision.NOT_JUDGED);
        }
        String words =
                "Sends %s to the relayer %s.".formatted(NativeAmounts.show(network, topUp.amount()), topUp.recipient());
        return isFundingKey(key, network)
                .invoke(Permissions::expect)
                .chain(() -> isRelayer(topUp.recipient(), network))
                .invoke(Permissions::expect)
                .chain(() -> reserve(key, upkeep, topUp.amount()))
                .replaceWith(new PolicyDecision(new Verdict(true, false, words, words, null), false, false));
    }

    private Uni<Boolean> reserve(KeyIdentity key, Signable.Upkeep upkeep, BigInteger value) {
        return limit.reserve(upkeep.network(), key, upkeep.nonce(), value.add(upkeep.maxFee()))
                .invoke(fits -> {
                    if (!fits) {
                        throw Permissions.refusal("This would take the funding key past relayer.funding.dailyLimit.");
                    }
                });
    }

    private Uni<Boolean> isFundingKey(KeyIdentity key, AnyNetwork network) {
        return key.isRelayer()
                ? exists("select 1 from funding_key where network = $1 and id = $2", network, key.id())
                : Uni.createFrom().item(false);
    }

    private Uni<Boolean> isRelayer(AccountAddress address, AnyNetwork network) {
        return exists("select 1 from relayer where network = $1 and lower(address) = $2", network, address.lowerHex());
    }

    private Uni<Boolean> exists(String query, AnyNetwork network, Object argument) {
        return Sql.list(database, query, row -> true, network.id(), argument).map(rows -> !rows.isEmpty());
    }
}
