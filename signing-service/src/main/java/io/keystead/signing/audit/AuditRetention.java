package io.keystead.signing.audit;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Deletes audit records that are past {@code retention.audit}. */
@Singleton
class AuditRetention {
    private final Settings settings;
    private final Pruning pruning;

    AuditRetention(Settings settings, Pruning pruning) {
        this.settings = settings;
        this.pruning = pruning;
    }

    @Scheduled(identity = "Pruning the audit record", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(settings.retention().audit(), """
                delete from audit_record where id = any (array (
                    select id from audit_record where signed_at < $1 order by signed_at limit $2 for update skip locked))""");
    }
}
