package io.keystead.signing.limits;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.AllowanceSettings;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Keeps each charge for the longest period there is, since an owner can lengthen theirs at any time. */
@Singleton
class AllowanceRetention {
    private final Pool database;
    private final Pruning pruning;

    AllowanceRetention(Pool database, Pruning pruning) {
        this.database = database;
        this.pruning = pruning;
    }

    @Scheduled(identity = "Pruning allowance charges", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return releaseUnsettled().chain(() -> pruning.prune(AllowanceSettings.LONGEST_PERIOD, """
                delete from allowance_charge where ctid = any (array (
                    select ctid from allowance_charge where changed_at < $1 and counted_from < $1
                    order by changed_at limit $2 for update skip locked))"""));
    }

    /** Version 0.1.0 ends transactions without settling their charges. Each then counts for one more period. */
    private Uni<Integer> releaseUnsettled() {
        return Sql.update(database, """
                update allowance_charge set counted_from = now(), changed_at = now()
                where ctid = any (array (
                    select ctid from allowance_charge charge
                    where counted_from = 'infinity' and changed_at < now() - interval '5 minutes' and not exists (
                        select from txn where txn.id = charge.id and state in ('QUEUED', 'SENT', 'INCLUDED'))
                    for update skip locked))""");
    }
}
