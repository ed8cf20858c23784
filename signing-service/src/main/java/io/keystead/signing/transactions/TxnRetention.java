package io.keystead.signing.transactions;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Deletes transactions that ended longer ago than {@code retention.transactions}. One that holds a nonce stays. */
@Singleton
class TxnRetention {
    void start(@Observes StartupEvent startup, Settings settings, Pruning pruning) {
        pruning.start("transactions", settings.retention().transactions(), """
                delete from txn where id = any (array (
                    select id from txn
                    where created_at < $1 and changed_at < $1 and state in ('EXPIRED', 'EXECUTED', 'FAILED')
                        and not exists (select from slot where txn_id = txn.id)
                    order by created_at limit $2 for update skip locked))""");
    }
}
