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
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Every {@link SpendingLimit}, applied together. Callers lock the queue and then the transaction's row first, and the limits
 * are always taken in one order, so that no two database transactions wait for each other.
 */
@Singleton
public class SpendingLimits {
    private final List<SpendingLimit> limits;

    SpendingLimits(SponsorBudgets budgets, SessionLimits sessions, FeeAllowance allowance) {
        this.limits = List.of(budgets, sessions, allowance);
    }

    /**
     * Reserves the calls' amounts and the quoted fee in every limit, or fails.
     *
     * @param approved whether the guardians approved this very transaction, fee included
     */
    public Uni<Void> reserve(SqlClient transaction, Transaction txn, List<Call> calls, boolean approved) {
        var spend = new SpendingLimit.Spend(txn, calls, approved);
        return Sequence.forEach(limits, limit -> limit.reserve(transaction, spend));
    }

    public boolean boundGasOf(Transaction txn) {
        return limits.stream().anyMatch(limit -> limit.boundsGasOf(txn));
    }

    /**
     * Raises the reservation for the transaction's fee as far toward {@code wanted} as every limit allows, but not at all if
     * that would stay below {@code least}. Answers the reservation as it then stands. Repeating it changes nothing.
     */
    public Uni<BigInteger> reserveFee(SqlClient transaction, Transaction txn, BigInteger least, BigInteger wanted) {
        return reservedFees(transaction, List.of(txn))
                .map(found -> found.get(0).feeReserved())
                .chain(reserved -> {
                    if (reserved.compareTo(wanted) >= 0) {
                        return Uni.createFrom().item(reserved);
                    }
                    List<SpendingLimit> bounding = limits.stream()
                            .filter(limit -> limit.boundsGasOf(txn))
                            .toList();
                    return Sequence.map(bounding, limit -> limit.checkFeeRoom(transaction, txn))
                            .chain(rooms -> {
                                BigInteger extra = rooms.stream().reduce(wanted.subtract(reserved), BigInteger::min);
                                BigInteger raised = reserved.add(extra);
                                return extra.signum() <= 0 || raised.compareTo(least) < 0
                                        ? Uni.createFrom().item(reserved)
                                        : Sequence.forEach(
                                                        bounding,
                                                        limit -> limit.reserveMoreFee(transaction, txn, extra))
                                                .chain(() -> Sql.update(
                                                        transaction,
                                                        "update txn set fee_reserved = $2 where id = $1",
                                                        txn.id(),
                                                        raised))
                                                .replaceWith(raised);
                            });
                });
    }

    /** For transactions that were queued, and have now ended in any way. */
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        return finished.isEmpty()
                ? Uni.createFrom().voidItem()
                : reservedFees(transaction, finished)
                        .chain(reserved -> Sequence.forEach(limits, limit -> limit.settle(transaction, reserved)));
    }

    private static Uni<List<SpendingLimit.Finished>> reservedFees(
            SqlClient transaction, List<Transaction> transactions) {
        return Sql.list(
                        transaction,
                        "select id, fee_reserved from txn where id = any($1) and fee_reserved is not null",
                        row -> Map.entry(row.getUUID("id"), Sql.integer(row, "fee_reserved")),
                        (Object) transactions.stream().map(Transaction::id).toArray(UUID[]::new))
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .map(raised -> transactions.stream()
                        .map(txn -> new SpendingLimit.Finished(
                                txn, raised.getOrDefault(txn.id(), txn.quote().nativeFee())))
                        .toList());
    }
}
