package io.keystead.signing.transactions;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Deletes transactions that ended longer ago than {@code retention.transactions}. One that holds a nonce stays. */
@Singleton
class TransactionRetention {
    private final Settings settings;
    private final Pruning pruning;

    TransactionRetention(Settings settings, Pruning pruning) {
        this.settings = settings;
        this.pruning = pruning;
    }

    @Scheduled(identity = "Pruning transactions", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(settings.retention().transactions(), """
                delete from txn where id = any (array (
                    select id from txn
                    where created_at < $1 and changed_at < $1 and state in ('EXPIRED', 'EXECUTED', 'FAILED')
                        and not exists (select from slot where txn_id = txn.id)
                    order by created_at limit $2 for update skip locked))""");
    }
}
