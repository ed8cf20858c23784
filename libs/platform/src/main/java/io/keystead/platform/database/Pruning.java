package io.keystead.platform.database;

import io.keystead.platform.background.BackgroundLoops;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Deletes rows that are past their retention, in batches that hold no lock for long. */
@Singleton
public class Pruning {
    private static final int BATCH = 5000;
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Pool database;
    private final BackgroundLoops loops;

    Pruning(Pool database, BackgroundLoops loops) {
        this.database = database;
        this.loops = loops;
    }

    /**
     * Prunes from now on.
     *
     * @param kept null keeps the rows for ever
     * @param statement deletes rows from before $1, and at most about $2 of them
     */
    public void start(String what, @Nullable Duration kept, String statement) {
        if (kept != null) {
            loops.start(
                    "Pruning " + what,
                    PAUSE,
                    () -> Sql.update(database, statement, Instant.now().minus(kept), BATCH)
                            .map(deleted -> deleted >= BATCH));
        }
    }
}
