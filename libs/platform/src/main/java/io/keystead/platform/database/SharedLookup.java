package io.keystead.platform.database;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * Finds rows by id, with one statement for concurrent requests. Nothing is cached: a lookup sees all that was committed
 * before it was asked for.
 */
public final class SharedLookup<T> {
    private final GroupCommit<UUID, Optional<T>> lookups;

    /** @param statement takes an array of ids, and has each row's id as its first column */
    public SharedLookup(Vertx vertx, Pool database, Duration timeout, String statement, Function<Row, T> reader) {
        lookups = new GroupCommit<>(
                vertx,
                timeout,
                ids -> Sql.list(database, statement, row -> row, (Object) ids.toArray(UUID[]::new))
                        .map(rows -> {
                            Map<UUID, Row> found = new HashMap<>();
                            rows.forEach(row -> found.put(row.getUUID(0), row));
                            return ids.stream()
                                    .map(id ->
                                            Optional.ofNullable(found.get(id)).map(reader))
                                    .toList();
                        }));
    }

    public Uni<Optional<T>> find(UUID id) {
        return lookups.submit(id);
    }
}
