package io.keystead.indexer.store;

import io.keystead.indexer.chain.Id;
import io.keystead.platform.database.Sql;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Converts ids to and from the types of the reactive Postgres client, which serves API requests. */
public final class Ids {
    private Ids() {}

    public static Id read(Row row, String column) {
        return Id.wrap(Sql.bytes(row, column));
    }

    public static @Nullable Id readOptional(Row row, String column) {
        return row.getDelegate().getBuffer(column) == null ? null : read(row, column);
    }

    /** One argument of type {@code bytea[]}. */
    public static Object array(Collection<Id> ids) {
        return ids.stream().map(id -> Buffer.buffer(id.bytes())).toArray(Buffer[]::new);
    }
}
