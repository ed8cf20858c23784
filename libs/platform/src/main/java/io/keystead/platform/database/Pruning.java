package io.keystead.platform.database;

import io.keystead.platform.background.Sequence;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Deletes rows that are past their retention, in batches that hold no lock for long. */
@Singleton
public class Pruning {
    private static final int BATCH = 5000;

    private final Pool database;

    Pruning(Pool database) {
        this.database = database;
    }

    /**
     * Runs the statement until it finds less than a full batch.
     *
     * @param kept null keeps the rows for ever
     * @param statement deletes rows from before $1, and at most about $2 of them
     */
    public Uni<Void> prune(@Nullable Duration kept, String statement) {
        if (kept == null) {
            return Uni.createFrom().voidItem();
        }
        return Sequence.repeatWhileTrue(
                () -> Sql.update(database, statement, Instant.now().minus(kept), BATCH)
                        .map(deleted -> deleted >= BATCH));
    }
}
