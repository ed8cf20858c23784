package io.keystead.signing.limits;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.NativeAmounts;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;

/**
 * Counts the fees of transactions that are signed for their caller to broadcast against the {@link FeeAllowance}. Nothing says
 * what they come to cost, so each counts in full for 24 hours. Of those with one nonce, only the dearest counts.
 * Tips far above the market's can be paid to a thief who builds the block, so all of a project's wallets share one more
 * such allowance for them.
 */
@Singleton
public class UnsentFees {
    /** $3 is the nonce, $4 the fee, $5 the allowance, $6 the project and $7 the excess tip. */
    private static final String FITS = "(" + FeeAllowance.USED + ") + greatest(0, $4 - coalesce(("
            + "select max_fee from unsent_fee where wallet_id = $1 and network = $2 and nonce = $3"
            + " and signed_at > now() - interval '24 hours'), 0)) <= $5"
            + " and ($7::numeric = 0 or $7 + (select coalesce(sum(excess_tip), 0) from unsent_fee"
            + " where project_id = $6 and network = $2 and excess_tip > 0 and signed_at > now() - interval '24 hours'"
            + " and (wallet_id, nonce) <> ($1, $3)) <= $5)";

    private final Pool database;
    private final Pruning pruning;

    UnsentFees(Pool database, Pruning pruning) {
        this.database = database;
        this.pruning = pruning;
    }

    /** The most that one signed transaction can cost its wallet in fees. */
    public record Fee(KeyIdentity wallet, AnyNetwork network, long nonce, BigInteger most, BigInteger excessTip) {
        public String whyNot() {
            return FeeAllowance.usedUp(network)
                    + (excessTip.signum() == 0
                            ? ""
                            : " Or the server wallets together would pay that much in tips above the market's.");
        }

        private Object[] arguments() {
            return new Object[] {
                wallet.id(),
                network.id(),
                nonce,
                most,
                NativeAmounts.inBaseUnits(network.fees().dailyAllowance()),
                wallet.projectId(),
                excessTip
            };
        }
    }

    /** Counts nothing, so {@link #charge} may still find no room. */
    public Uni<Boolean> fits(Fee fee) {
        return Sql.first(database, "select where " + FITS, row -> true, fee.arguments())
                .map(Optional::isPresent);
    }

    /** Answers false, having counted nothing, if there is no room. */
    public Uni<Boolean> charge(Fee fee) {
        return database.withTransaction(transaction -> FeeAllowance.lock(
                        transaction, fee.wallet().id())
                .call(() -> fee.excessTip().signum() == 0
                        ? Uni.createFrom().voidItem()
                        : FeeAllowance.lock(transaction, fee.wallet().owner().id()))
                .chain(() -> Sql.update(transaction, """
                        insert into unsent_fee as earlier (wallet_id, network, nonce, max_fee, project_id, excess_tip)
                        select $1::uuid, $2::text, $3::bigint, $4::numeric, $6::text, $7::numeric where %s
                        on conflict (wallet_id, network, nonce) do update set signed_at = now(), excess_tip = greatest(
                            $7, case when earlier.signed_at > now() - interval '24 hours' then earlier.excess_tip end), max_fee = greatest(
                            $4, case when earlier.signed_at > now() - interval '24 hours' then earlier.max_fee end)""".formatted(FITS), fee.arguments()))
                .map(rows -> rows == 1));
    }

    @Scheduled(identity = "Pruning the fees of unsent transactions", every = "1h", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(Duration.ofDays(2), """
                delete from unsent_fee where signed_at < $1 and (wallet_id, network, nonce) in (
                    select wallet_id, network, nonce from unsent_fee where signed_at < $1 limit $2)""");
    }
}
