package io.keystead.signing.limits;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;

/**
 * Bounds the fees that a wallet pays in 24 hours with no approval. Without it, safe calls could burn a whole balance as gas.
 * Callers hold the wallet's queue, so no other transaction of the wallet is counted meanwhile. {@link UnsentFees} holds
 * no queue, so a server wallet, the only kind that has those, is also locked here.
 */
@Singleton
public class FeeAllowance implements WalletLimit {
    static final String USED = """
            select coalesce(sum(allowance_used), 0) as used from (
                select allowance_used from txn
                where wallet_id = $1 and network = $2 and allowance_used is not null and queued_at > now() - interval '24 hours'
                union all
                select allowance_used from txn
                where wallet_id = $1 and network = $2 and state in ('QUEUED', 'SENT', 'INCLUDED')
                  and queued_at <= now() - interval '24 hours'
                union all
                select max_fee from unsent_fee
                where wallet_id = $1 and network = $2 and signed_at > now() - interval '24 hours') counted""";

    private final Settings settings;

    FeeAllowance(Settings settings) {
        this.settings = settings;
    }

    /** The transaction can still be sent if the guardians approve its fee. */
    public static final class UsedUpException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private UsedUpException(AnyNetwork network) {
            super(usedUp(network), null, false, false);
        }
    }

    static String usedUp(AnyNetwork network) {
        return "With this, the wallet would pay more than %s %s in fees within 24 hours."
                .formatted(network.fees().dailyAllowance().toPlainString(), network.symbol());
    }

    static Uni<?> lock(SqlClient transaction, UUID walletId) {
        return Sql.update(transaction, "select pg_advisory_xact_lock($1)", walletId.getLeastSignificantBits());
    }

    private static Uni<?> lockIfShared(SqlClient transaction, Transaction txn) {
        return txn.preparedBy().isServerKey()
                ? lock(transaction, txn.walletId())
                : Uni.createFrom().voidItem();
    }

    @Override
    public Uni<Void> reserve(SqlClient transaction, Spend spend) {
        Transaction txn = spend.txn();
        if (spend.approved() || !appliesTo(txn)) {
            return Uni.createFrom().voidItem();
        }
        return lockIfShared(transaction, txn)
                .chain(() -> Sql.update(
                        transaction,
                        "update txn set allowance_used = $4 where id = $3 and (" + USED + ") + $4 <= $5",
                        txn.walletId(),
                        txn.network(),
                        txn.id(),
                        txn.quote().nativeFee(),
                        allowanceFor(txn)))
                .invoke(reserved -> {
                    if (reserved == 0) {
                        throw new UsedUpException(settings.anyNetwork(txn.network()));
                    }
                })
                .replaceWithVoid();
    }

    /** Whether the quoted fee would need no approval now. It counts nothing. */
    public Uni<Boolean> hasRoomFor(SqlClient client, Transaction txn) {
        return appliesTo(txn)
                ? checkFeeRoom(client, txn).map(room -> txn.quote().nativeFee().compareTo(room) <= 0)
                : Uni.createFrom().item(true);
    }

    /** What rises above a fee that the guardians approved counts too. A relayed transaction's fee is fixed in its order. */
    @Override
    public boolean boundsGasOf(Transaction txn) {
        return !txn.quote().relayed() && appliesTo(txn);
    }

    @Override
    public Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn) {
        return lockIfShared(transaction, txn)
                .chain(() ->
                        Sql.list(transaction, USED, row -> Sql.integer(row, "used"), txn.walletId(), txn.network()))
                .map(used -> allowanceFor(txn).subtract(used.get(0)));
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
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        var ended = new Columns(finished.stream().filter(this::appliesTo).toList());
        if (ended.rows().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        transaction,
                        """
                        update txn set allowance_reserved = allowance_used,
                                       allowance_used = greatest(0, allowance_used + paid - coalesce(fee_reserved, quoted))
                        from unnest($1::text[]::uuid[], $2::text[]::numeric[], $3::text[]::numeric[]) ended (id, paid, quoted)
                        where txn.id = ended.id and txn.id = any($1::text[]::uuid[]) and allowance_used is not null""",
                        ended.of(Transaction::id),
                        ended.of(FeeAllowance::paidByWallet),
                        ended.of(txn -> txn.quote().nativeFee()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> reopen(SqlClient transaction, Settled settled) {
        if (settled.txn().quote().sponsored()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(transaction, """
                        update txn set allowance_used = allowance_reserved, allowance_reserved = null
                        where id = $1 and allowance_reserved is not null""", settled.txn().id()).replaceWithVoid();
    }

    private BigInteger allowanceFor(Transaction txn) {
        return NativeAmounts.inBaseUnits(
                settings.anyNetwork(txn.network()).fees().dailyAllowance());
    }

    private static BigInteger paidByWallet(Transaction txn) {
        if (!txn.quote().relayed()) {
            return txn.progress().feePaid();
        }
        return txn.progress().paidItsRelayer() ? txn.quote().nativeFee() : BigInteger.ZERO;
    }

    private boolean appliesTo(Transaction txn) {
        return !txn.quote().sponsored()
                && settings.project(txn.preparedBy().projectId())
                        .filter(project -> project.policy() == Project.Policy.ENFORCE)
                        .isPresent();
    }
}
