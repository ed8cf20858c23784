package io.keystead.signing.transactions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.math.BigDecimal;

/** Bounds what a wallet pays in fees with no approval. Without it, safe calls could burn a whole balance as gas. */
final class FeeAllowance {
    private FeeAllowance() {}

    static final class UsedUpException extends RuntimeException {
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

    /** The caller holds the wallet's lane, so no other transaction is counted meanwhile. */
    static Uni<?> draw(SqlClient transaction, Txn queued, AnyNetwork network) {
        if (queued.quote().sponsored()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.list(
                        transaction,
                        """
                        with drawn as (update txn set allowance_used = $4 where id = $1)
                        select coalesce(sum(allowance_used), 0) + $4 as total from txn
                        where wallet_id = $2 and network = $3 and allowance_used is not null
                            and queued_at > now() - interval '24 hours'""",
                        row -> new BigDecimal(Sql.integer(row, "total"), AnyNetwork.NATIVE_DECIMALS),
                        queued.id(),
                        queued.walletId(),
                        network.id(),
                        queued.quote().nativeFee())
                .invoke(totals -> {
                    if (totals.get(0).compareTo(network.fees().dailyAllowance()) > 0) {
                        throw new UsedUpException(network);
                    }
                });
    }
}
