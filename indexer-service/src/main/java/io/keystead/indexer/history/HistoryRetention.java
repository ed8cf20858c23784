package io.keystead.indexer.history;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Deletes transfers that are past {@code retention.history}. Balances do not depend on them. */
@Singleton
class HistoryRetention {
    private final Settings settings;
    private final Pruning pruning;

    HistoryRetention(Settings settings, Pruning pruning) {
        this.settings = settings;
        this.pruning = pruning;
    }

    @Scheduled(identity = "Pruning history", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(settings.retention().history(), """
                delete from transfers where ctid = any (array (
                    select oldest.ctid from cursors, lateral (
                        select ctid, block_time from transfers where network = cursors.network collate "C"
                        order by block_number limit $2) oldest
                    where to_timestamp(oldest.block_time) < $1))""");
    }
}
