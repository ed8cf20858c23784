package io.keystead.signing.limits;

import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The charges of one token on one network, of one wallet or of all of a project's own wallets.
 *
 * @param column the column of {@code allowance_charge} that names the holder
 */
public record AllowanceLedger(String column, UUID holderId, String network, String token) {
    private static final String ROW = "holder_id = $1 and network = $2 and token = $3";

    /**
     * What counts now.
     *
     * @param reserved the part of {@code used} whose transactions have not ended
     * @param nextRelease when the oldest of the other charges stops counting
     */
    public record Usage(
            BigInteger used, BigInteger reserved, @Nullable Release nextRelease) {}

    public record Release(Instant at, BigInteger amount) {}

    public static AllowanceLedger of(KeyIdentity wallet, String network, String token) {
        return new AllowanceLedger("wallet_id", wallet.id(), network, token);
    }

    /** Empty for a user's wallet. */
    public static Optional<AllowanceLedger> sharedBy(KeyIdentity wallet, String network, String token) {
        return wallet.owner() instanceof Owner.Project project
                ? Optional.of(new AllowanceLedger("shared_id", project.id(), network, token))
                : Optional.empty();
    }

    public Uni<Usage> usage(SqlClient client, Duration period) {
        return Sql.list(
                        client,
                        """
                        with counted as (select amount, counted_from from allowance_charge where %s)
                        select coalesce((select sum(amount) from counted), 0) as used,
                            coalesce((select sum(amount) from counted where counted_from = 'infinity'), 0) as reserved,
                            oldest.counted_from, oldest.amount
                        from (select) one left join (
                            select counted_from, sum(amount) as amount from counted
                            where counted_from < 'infinity' and amount > 0 group by 1 order by 1 limit 1) oldest on true""".formatted(inWindow()),
                        row -> new Usage(
                                Sql.integer(row, "used"),
                                Sql.integer(row, "reserved"),
                                row.getValue("amount") == null
                                        ? null
                                        : new Release(
                                                Sql.instant(row, "counted_from").plus(period),
                                                Sql.integer(row, "amount"))),
                        holderId,
                        network,
                        token,
                        period.toSeconds())
                .map(rows -> rows.get(0));
    }

    /**
     * Takes account of a charge that this database transaction has just written, and answers a sum that passes the limit
     * only if the charges truly do. Others wait here until it ends, and then see the charge. The charges are read only when
     * the running total, which time and refunds never lower, leaves no room.
     */
    Uni<BigInteger> add(SqlClient transaction, BigInteger amount, @Nullable Rate limit) {
        return Sql.list(
                        transaction,
                        """
                        insert into allowance (holder_id, network, token) values ($1, $2, $3)
                        on conflict (holder_id, network, token) do update set used_at_most = allowance.used_at_most + $4
                        returning case when used_seconds = $5 then used_at_most end as bound""",
                        row -> Optional.ofNullable(row.getValue("bound")).map(known -> Sql.integer(row, "bound")),
                        holderId,
                        network,
                        token,
                        amount,
                        limit == null ? 0L : limit.period().toSeconds())
                .chain(rows -> limit == null
                        ? Uni.createFrom().item(BigInteger.ZERO)
                        : rows.get(0)
                                .filter(bound -> bound.compareTo(limit.amount()) <= 0)
                                .map(bound -> Uni.createFrom().item(bound))
                                .orElseGet(() -> recount(transaction, limit.period())));
    }

    /** For charges that have come to count again. */
    Uni<Integer> forgetTotal(SqlClient transaction) {
        return Sql.update(
                transaction, "update allowance set used_at_most = null where " + ROW, holderId, network, token);
    }

    /** Leaves out the reservations that were made after the one at {@code position}. */
    Uni<BigInteger> usedUpTo(SqlClient client, Duration period, long position) {
        return Sql.list(
                        client,
                        "select coalesce(sum(amount), 0) as used from allowance_charge where " + inWindow()
                                + " and (counted_from < 'infinity' or position <= $5)",
                        row -> Sql.integer(row, "used"),
                        holderId,
                        network,
                        token,
                        period.toSeconds(),
                        position)
                .map(rows -> rows.get(0));
    }

    /** A statement of its own, so that it sees what was committed while this transaction waited for the row. */
    private Uni<BigInteger> recount(SqlClient transaction, Duration period) {
        return Sql.list(
                        transaction,
                        """
                        update allowance set used_seconds = $4::bigint,
                            used_at_most = (select coalesce(sum(amount), 0) from allowance_charge where %s)
                        where %s returning used_at_most""".formatted(inWindow(), ROW),
                        row -> Sql.integer(row, "used_at_most"),
                        holderId,
                        network,
                        token,
                        period.toSeconds())
                .map(rows -> rows.get(0));
    }

    private String inWindow() {
        return column + " = $1 and network = $2 and token = $3"
                + " and counted_from > now() - $4::bigint * interval '1 second'";
    }
}
