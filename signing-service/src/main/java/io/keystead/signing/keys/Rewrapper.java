package io.keystead.signing.keys;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jboss.logging.Logger;

/**
 * Moves every key to the current master key. Each batch commits by itself, so the work survives any interruption.
 * Keys move only to a higher version, so replicas that disagree for a moment do not undo each other's work.
 */
@Singleton
class Rewrapper {
    private static final Logger LOG = Logger.getLogger(Rewrapper.class);
    private static final int BATCH = 200;
    private static final UUID FIRST = new UUID(0, 0);

    private final Pool database;
    private final MasterKeys masterKeys;
    private final AtomicLong remaining = new AtomicLong();

    /** A sweep goes in id order, so that a damaged row cannot hold back those after it. */
    private volatile UUID cursor = FIRST;

    Rewrapper(Pool database, MasterKeys masterKeys) {
        this.database = database;
        this.masterKeys = masterKeys;
    }

    void start(@Observes StartupEvent startup, MeterRegistry metrics) {
        Gauge.builder("keystead.keys.to.rewrap", remaining::get).register(metrics);
    }

    @Scheduled(identity = "Rewrapping keys", every = "2s", concurrentExecution = SKIP)
    Uni<Void> rewrapAll() {
        return Sequence.repeatWhileTrue(this::rewrapBatch);
    }

    private Uni<Boolean> rewrapBatch() {
        return Sql.list(
                        database,
                        "select * from sealed_key where master_version < $1 and id > $2 order by id limit " + BATCH,
                        SealedKey::from,
                        masterKeys.currentVersion(),
                        cursor)
                .call(keys -> Sequence.forEach(keys, this::rewrap))
                .map(keys -> {
                    cursor = keys.size() == BATCH ? keys.get(BATCH - 1).id : FIRST;
                    return keys.size() == BATCH;
                });
    }

    private Uni<Integer> rewrap(SealedKey old) {
        return masterKeys
                .use(keyring -> keyring.rewrap(old))
                .chain(moved -> Sql.update(
                        database,
                        "update sealed_key set master_version = $2, wrapped_data_key = $3 where id = $1 and master_version < $2",
                        moved.id,
                        moved.masterVersion,
                        moved.wrappedDataKey))
                // A forgotten master key would fail every row alike, so it ends the sweep until the next run.
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.ENCRYPTION_ERROR)
                .recoverWithItem(() -> {
                    LOG.errorf("Key %s stays under master key %d", old.id, old.masterVersion);
                    return 0;
                });
    }

    @Scheduled(identity = "Counting keys to rewrap", every = "5s", concurrentExecution = SKIP)
    Uni<Void> report() {
        int current = masterKeys.currentVersion();
        return Sql.list(
                        database,
                        "select count(*) from sealed_key where master_version < $1",
                        row -> row.getLong(0),
                        current)
                .invoke(counts -> {
                    long left = counts.get(0);
                    if (remaining.getAndSet(left) > 0 || left > 0) {
                        LOG.infof("Rotation to master key %d: %d keys left", current, left);
                    }
                })
                .replaceWithVoid();
    }
}
