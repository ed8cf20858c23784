package io.keystead.platform.database;

import io.keystead.platform.background.Sequence;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import io.vertx.sqlclient.data.Numeric;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Short forms for the reactive Postgres client. Arguments are always bound, never spliced into the statement. */
public final class Sql {
    private Sql() {}

    public static <T> Uni<List<T>> list(
            SqlClient client, String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return run(client, statement, arguments).map(rows -> {
            List<T> values = new ArrayList<>(rows.size());
            rows.forEach(row -> values.add(reader.apply(row)));
            return values;
        });
    }

    public static <T> Uni<Optional<T>> first(
            SqlClient client, String statement, Function<Row, T> reader, @Nullable Object... arguments) {
        return list(client, statement, reader, arguments)
                .map(values -> values.stream().findFirst());
    }

    /** Returns how many rows changed. */
    public static Uni<Integer> update(SqlClient client, String statement, @Nullable Object... arguments) {
        return run(client, statement, arguments).map(RowSet::rowCount);
    }

    /**
     * Sends one connection's statements in this order, without waiting for each answer. It ends when all have, with the first
     * failure if there is one. The later ones run even then, so use it only in a transaction, which that failure rolls back.
     */
    public static Uni<Void> pipelined(Uni<?>... statements) {
        return Sequence.together(
                        List.of(statements),
                        statement -> statement
                                .onItemOrFailure()
                                .transform((result, failure) -> Optional.ofNullable(failure)))
                .chain(failures -> failures.stream()
                        .flatMap(Optional::stream)
                        .findFirst()
                        .map(failure -> Uni.createFrom().<Void>failure(failure))
                        .orElse(Uni.createFrom().voidItem()));
    }

    public static Instant instant(Row row, String column) {
        return row.getOffsetDateTime(column).toInstant();
    }

    public static BigInteger integer(Row row, String column) {
        return row.getBigDecimal(column).toBigIntegerExact();
    }

    public static byte[] bytes(Row row, String column) {
        return row.getDelegate().getBuffer(column).getBytes();
    }

    private static Uni<RowSet<Row>> run(SqlClient client, String statement, @Nullable Object[] arguments) {
        Tuple values = Tuple.tuple();
        for (Object argument : arguments) {
            values.addValue(bindable(argument));
        }
        return client.preparedQuery(statement).execute(values);
    }

    private static @Nullable Object bindable(@Nullable Object argument) {
        if (argument instanceof Instant time) {
            return time.atOffset(ZoneOffset.UTC);
        }
        if (argument instanceof BigInteger number) {
            return Numeric.create(number);
        }
        return argument instanceof byte[] bytes ? io.vertx.core.buffer.Buffer.buffer(bytes) : argument;
    }
}
