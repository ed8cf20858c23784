package io.keystead.platform.events;

import io.keystead.platform.database.Sql;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;

/**
 * An event that waits in the outbox.
 *
 * @param size the payload's length in bytes
 */
record OutboxRow(long id, String topic, String key, String payload, int size, Instant createdAt) {
    static final String COLUMNS = "id, topic, key, payload, octet_length(payload) as size, created_at";

    static OutboxRow of(Row row) {
        return new OutboxRow(
                row.getLong("id"),
                row.getString("topic"),
                row.getString("key"),
                row.getString("payload"),
                row.getInteger("size"),
                Sql.instant(row, "created_at"));
    }
}
