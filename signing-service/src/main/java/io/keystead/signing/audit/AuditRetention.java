package io.keystead.signing.audit;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Deletes audit records that are past {@code retention.audit}. */
@Singleton
class AuditRetention {
    void start(@Observes StartupEvent startup, Settings settings, Pruning pruning) {
        pruning.start("the audit record", settings.retention().audit(), """
                delete from audit_record where id = any (array (
                    select id from audit_record where signed_at < $1 order by signed_at limit $2 for update skip locked))""");
    }
}
