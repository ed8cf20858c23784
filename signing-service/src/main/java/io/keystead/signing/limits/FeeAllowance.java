package io.keystead.signing.limits;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;

/**
 * Bounds the fees that a wallet pays in 24 hours with no approval. Without it, safe calls could burn a whole balance as gas.
 * Callers hold the wallet's queue, so no other transaction of the wallet is counted meanwhile.
 */
@Singleton
public class FeeAllowance implements SpendingLimit {
    private static final String USED = """
            select coalesce(sum(allowance_used), 0) as used from (
                select allowance_used from txn
                where wallet_id = $1 and network = $2 and allowance_used is not null and queued_at > now() - interval '24 hours'
                union all
                select allowance_used from txn
                where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT', 'INCLUDED')
                  and queued_at <= now() - interval '24 hours') counted""";

    private final Settings settings;
    private final InternalAuth projects;

    FeeAllowance(Settings settings, InternalAuth projects) {
        this.settings = settings;
        this.projects = projects;
    }

    /** The transaction can still be sent if the guardians approve its fee. */
    public static final class UsedUpException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private UsedUpException(AnyNetwork network) {
            super(
                    "With this, the wallet would pay more than %s %s in fees within 24 hours."
                            .formatted(network.fees().dailyAllowance().toPlainString(), network.symbol()),
                    null,
                    false,
                    false);
        }
    }

    @Override
    public Uni<Void> reserve(SqlClient transaction, Spend spend) {
        Transaction txn = spend.txn();
        if (spend.approved() || !appliesTo(txn)) {
            return Uni.createFrom().voidItem();
        }
        return checkFeeRoom(transaction, txn)
                .invoke(room -> {
                    if (txn.quote().nativeFee().compareTo(room) > 0) {
                        throw new UsedUpException(settings.anyNetwork(txn.network()));
                    }
                })
                .chain(() -> reserveMoreFee(transaction, txn, txn.quote().nativeFee()));
    }

    /** What rises above a fee that the guardians approved counts too. A relayed transaction's fee is fixed in its order. */
    @Override
    public boolean boundsGasOf(Transaction txn) {
        return !txn.quote().relayed() && appliesTo(txn);
    }

    @Override
    public Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn) {
        BigInteger allowance = NativeAmounts.inBaseUnits(
                settings.anyNetwork(txn.network()).fees().dailyAllowance());
        return Sql.list(transaction, USED, row -> Sql.integer(row, "used"), txn.walletId(), txn.network())
                .map(used -> allowance.subtract(used.get(0)));
    }

    @Override
    public Uni<Void> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger extra) {
        return Sql.update(
                        transaction,
                        "update txn set allowance_used = coalesce(allowance_used, 0) + $2 where id = $1",
                        txn.id(),
                        extra)
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> settle(SqlClient transaction, List<Finished> finished) {
        return Sequence.forEach(
                finished.stream()
                        .filter(each -> !each.txn().quote().sponsored())
                        .toList(),
                each -> Sql.update(
                        transaction,
                        "update txn set allowance_used = greatest(0, allowance_used + $2) where id = $1 and allowance_used is not null",
                        each.txn().id(),
                        paidByWallet(each.txn()).subtract(each.feeReserved())));
    }

    private static BigInteger paidByWallet(Transaction txn) {
        if (!txn.quote().relayed()) {
            return txn.progress().feePaid();
        }
        return txn.progress().paidItsRelayer() ? txn.quote().nativeFee() : BigInteger.ZERO;
    }

    private boolean appliesTo(Transaction txn) {
        return !txn.quote().sponsored()
                && projects.project(txn.preparedBy().projectId()).policy() == Project.Policy.ENFORCE;
    }
}
