package io.keystead.indexer.history;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Deletes transfers that are past {@code retention.history}. Balances do not depend on them. */
@Singleton
class HistoryRetention {
    void start(@Observes StartupEvent startup, Settings settings, Pruning pruning) {
        pruning.start("history", settings.retention().history(), """
                delete from transfers where ctid = any (array (
                    select oldest.ctid from cursors, lateral (
                        select ctid, block_time from transfers where network = cursors.network collate "C"
                        order by block_number limit $2) oldest
                    where to_timestamp(oldest.block_time) < $1))""");
    }
}
