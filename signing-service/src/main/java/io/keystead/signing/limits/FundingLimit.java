package io.keystead.signing.limits;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.NativeAmounts;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;

/** Bounds what a funding key signs away within 24 hours. It counts what was signed, so it believes nothing that a node says. */
@Singleton
public class FundingLimit {
    private static final String SIGNED = """
            select coalesce(sum(amount), 0) as signed from funding_spending
            where key_id = $1 and signed_at > now() - interval '24 hours'""";

    private final Pool database;

    FundingLimit(Pool database) {
        this.database = database;
    }

    public Uni<BigInteger> left(AnyNetwork network, KeyIdentity key) {
        return Sql.list(database, SIGNED, row -> Sql.integer(row, "signed"), key.id())
                .map(signed -> limitOf(network).subtract(signed.get(0)).max(BigInteger.ZERO));
    }

    /** Counts the most that one transaction can cost the key. Answers false, and counts nothing, if that would pass the limit. */
    public Uni<Boolean> reserve(AnyNetwork network, KeyIdentity key, long nonce, BigInteger amount) {
        return database.withTransaction(transaction -> Sql.update(
                        transaction, "select from funding_key where id = $1 for no key update", key.id())
                .chain(() -> Sql.update(
                        transaction,
                        "insert into funding_spending as spent select $1::uuid, $2::bigint, $3::numeric where ("
                                + SIGNED
                                + " and nonce <> $2) + $3 <= $4 on conflict (key_id, nonce)"
                                + " do update set amount = greatest(spent.amount, $3), signed_at = now()",
                        key.id(),
                        nonce,
                        amount,
                        limitOf(network)))
                .map(rows -> rows == 1));
    }

    /** A network whose settings no longer ask for top-ups has a limit of zero. */
    private static BigInteger limitOf(AnyNetwork network) {
        SendingSettings.Relayers relayers = network.relayer();
        SendingSettings.Funding funding = relayers == null ? null : relayers.funding();
        return funding == null ? BigInteger.ZERO : NativeAmounts.inBaseUnits(funding.dailyLimit());
    }
}
