package io.keystead.signing.limits;

import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The ledger of what counts against each session's limits. */
public final class SessionCharges {
    private SessionCharges() {}

    /** By token, reservations included. Under a limit with a period, a charge counts until one period after its end. */
    public static Uni<Map<String, BigInteger>> spent(SqlClient client, Session session) {
        List<SessionTerms.Limit> limits = session.terms().spendLimits();
        return Sql.list(
                        client,
                        """
                        select token, sum(amount) as total from session_charge
                        where session_id = $1 and coalesce(
                            counted_from > now() - ($3::bigint[])[array_position($2::text[], token)] * interval '1 second', true)
                        group by token""",
                        row -> Map.entry(row.getString("token"), Sql.integer(row, "total")),
                        session.id(),
                        limits.stream().map(SessionTerms.Limit::token).toArray(String[]::new),
                        limits.stream().map(SessionTerms.Limit::periodSeconds).toArray(Long[]::new))
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Repeating it under the same id changes nothing. */
    static Uni<Integer> charge(
            SqlClient transaction, UUID sessionId, UUID id, String token, boolean isFee, BigInteger amount) {
        return Sql.update(
                transaction,
                "insert into session_charge values ($1, $2, $3, $4, $5) on conflict do nothing",
                sessionId,
                id,
                token,
                isFee,
                amount);
    }

    /** For what is handed out, and so has no end that the service would see. It never counts from before now. */
    static Uni<Integer> countFrom(SqlClient transaction, UUID sessionId, UUID id, Instant from) {
        return Sql.update(
                transaction,
                "update session_charge set counted_from = greatest(clock_timestamp(), $3)"
                        + " where session_id = $1 and txn_id = $2",
                sessionId,
                id,
                from);
    }

    static Uni<Integer> raiseFee(SqlClient transaction, UUID sessionId, UUID id, BigInteger extra) {
        return Sql.update(
                transaction,
                "update session_charge set amount = amount + $3 where session_id = $1 and txn_id = $2 and is_fee",
                sessionId,
                id,
                extra);
    }

    /** What failed moved nothing, and a fee counts as it was charged. The arrays are {@link Columns}. */
    static Uni<Void> settle(SqlClient transaction, String[] sessions, String[] ids, String[] fees, String[] succeeded) {
        return Sql.update(transaction, """
                update session_charge set amount = case when is_fee then fee when succeeded then amount else 0 end,
                    counted_from = clock_timestamp()
                from unnest($1::text[]::uuid[], $2::text[]::uuid[], $3::text[]::numeric[], $4::text[]::boolean[])
                    ended (session, txn, fee, succeeded)
                where session_id = ended.session and txn_id = ended.txn""", sessions, ids, fees, succeeded).replaceWithVoid();
    }

    /** Undoes {@link #settle}. {@code amounts} are by token. */
    static Uni<Void> restore(
            SqlClient transaction, UUID sessionId, UUID id, Map<String, BigInteger> amounts, BigInteger fee) {
        return Sql.update(
                        transaction,
                        """
                        update session_charge
                        set counted_from = null,
                            amount = case when is_fee then $3
                                          else coalesce(($5::text[]::numeric[])[array_position($4::text[], token)], amount) end
                        where session_id = $1 and txn_id = $2""",
                        sessionId,
                        id,
                        fee,
                        amounts.keySet().toArray(String[]::new),
                        amounts.values().stream().map(BigInteger::toString).toArray(String[]::new))
                .replaceWithVoid();
    }
}
