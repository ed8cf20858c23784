package io.keystead.signing.limits;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link SpendingLimit}, applied together. Callers lock the queue and then the transaction's row first, and the limits
 * are always taken in one order, so that no two database transactions wait for each other. That holds for a database
 * transaction that makes one call here.
 */
@Singleton
public class SpendingLimits {
    private final SponsorBudgets budgets;
    private final List<WalletLimit> walletLimits;
    private final List<SpendingLimit> limits;

    SpendingLimits(SponsorBudgets budgets, SessionLimits sessions, FeeAllowance fees, Allowances allowances) {
        this.budgets = budgets;
        this.walletLimits = List.of(sessions, fees);
        this.limits = List.of(budgets, sessions, fees, allowances);
    }

    /**
     * Reserves the calls' amounts and the quoted fee in every limit, or fails.
     *
     * @param approved whether the guardians approved this very transaction, fee included
     * @param claim what it takes of the wallet's allowances, if its acceptance says that it uses them
     */
    public Uni<Void> reserve(
            SqlClient transaction,
            Transaction txn,
            List<Call> calls,
            boolean approved,
            Allowances.@Nullable Claim claim) {
        var spend = new SpendingLimit.Spend(txn, calls, approved, claim);
        return Sequence.forEach(limits, limit -> limit.reserve(transaction, spend));
    }

    public boolean boundGasOf(Transaction txn) {
        return txn.quote().sponsored() || walletLimits.stream().anyMatch(limit -> limit.boundsGasOf(txn));
    }

    /**
     * Raises the reservation for the transaction's fee as far toward {@code wanted} as every limit allows, but not at all if
     * that would stay below {@code least}. Answers the reservation as it then stands. Repeating it changes nothing.
     */
    public Uni<BigInteger> reserveFee(SqlClient transaction, Transaction txn, BigInteger least, BigInteger wanted) {
        return reservedFee(transaction, txn).chain(reserved -> {
            if (reserved.compareTo(wanted) >= 0) {
                return Uni.createFrom().item(reserved);
            }
            BigInteger atLeast = least.subtract(reserved).max(BigInteger.ONE);
            BigInteger atMost = wanted.subtract(reserved);
            Uni<BigInteger> granted = txn.quote().sponsored()
                    ? budgets.reserveMoreFee(transaction, txn, atLeast, atMost)
                    : reserveMoreOfWallet(transaction, txn, atLeast, atMost);
            return granted.call(extra -> extra.signum() == 0
                            ? Uni.createFrom().voidItem()
                            : Sql.update(
                                    transaction,
                                    "update txn set fee_reserved = $2 where id = $1",
                                    txn.id(),
                                    reserved.add(extra)))
                    .map(reserved::add);
        });
    }

    /** For transactions that were queued, and have now ended in any way. At most one statement for each limit. */
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        return Sequence.forEach(limits, limit -> limit.settle(transaction, finished));
    }

    /**
     * For a settled transaction that a reorg has undone. Puts back the reservations that it had, even past a limit, because
     * its bytes are already signed. Settling it again then leaves every ledger as if it had ended once.
     *
     * @param ended as it was stored at its end
     */
    public Uni<Void> reopen(SqlClient transaction, Transaction ended, List<Call> calls) {
        return reservedFee(transaction, ended)
                .map(reserved -> new SpendingLimit.Settled(ended, calls, reserved))
                .chain(settled -> Sequence.forEach(limits, limit -> limit.reopen(transaction, settled)));
    }

    private Uni<BigInteger> reserveMoreOfWallet(
            SqlClient transaction, Transaction txn, BigInteger atLeast, BigInteger atMost) {
        List<WalletLimit> bounding =
                walletLimits.stream().filter(limit -> limit.boundsGasOf(txn)).toList();
        return Sequence.map(bounding, limit -> limit.checkFeeRoom(transaction, txn))
                .map(rooms -> rooms.stream().reduce(atMost, BigInteger::min))
                .chain(extra -> extra.compareTo(atLeast) < 0
                        ? Uni.createFrom().item(BigInteger.ZERO)
                        : Sequence.forEach(bounding, limit -> limit.reserveMoreFee(transaction, txn, extra))
                                .replaceWith(extra));
    }

    private static Uni<BigInteger> reservedFee(SqlClient transaction, Transaction txn) {
        return Sql.first(
                        transaction,
                        "select fee_reserved from txn where id = $1 and fee_reserved is not null",
                        row -> Sql.integer(row, "fee_reserved"),
                        txn.id())
                .map(raised -> raised.orElseGet(txn.quote()::nativeFee));
    }
}
