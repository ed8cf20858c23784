package io.keystead.indexer.store;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** One blocking connection. The follower uses JDBC because the reactive client has no COPY. */
final class JdbcSession implements AutoCloseable {
    private static final Duration LONGEST_STATEMENT = Duration.ofMinutes(10);

    private final Connection connection;
    private final Watchdog watchdog;

    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        T run() throws SQLException;
    }

    /** An array argument. */
    record Column(String type, List<?> values) {
        static <T> Column of(String type, Collection<T> rows, Function<T, @Nullable Object> value) {
            List<@Nullable Object> values = new ArrayList<>(rows.size());
            rows.forEach(row -> values.add(value.apply(row)));
            return new Column(type, values);
        }

        static Column ids(Collection<Id> ids) {
            return of("bytea", ids, id -> id);
        }
    }

    /** Stands for several arguments in a row. */
    record Several(List<Object> arguments) {}

    JdbcSession(Database database) {
        try {
            connection = database.connect();
            watchdog = watch(database, connection);
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }

    static Id id(ResultSet row, String column) throws SQLException {
        return Id.wrap(row.getBytes(column));
    }

    static @Nullable Id optionalId(ResultSet row, String column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? null : Id.wrap(bytes);
    }

    static @Nullable BigInteger optionalInteger(ResultSet row, String column) throws SQLException {
        BigDecimal number = row.getBigDecimal(column);
        return number == null ? null : number.toBigIntegerExact();
    }

    <T> List<T> list(String statement, Reader<T> reader, @Nullable Object... arguments) {
        return attempt(() -> {
            try (PreparedStatement prepared = connection.prepareStatement(statement)) {
                bind(prepared, arguments);
                List<T> values = new ArrayList<>();
                try (ResultSet rows = prepared.executeQuery()) {
                    while (rows.next()) {
                        values.add(reader.read(rows));
                    }
                }
                return values;
            }
        });
    }

    <T> Optional<T> first(String statement, Reader<T> reader, @Nullable Object... arguments) {
        return list(statement, reader, arguments).stream().findFirst();
    }

    int update(String statement, @Nullable Object... arguments) {
        return attempt(() -> {
            try (PreparedStatement prepared = connection.prepareStatement(statement)) {
                bind(prepared, arguments);
                return prepared.executeUpdate();
            }
        });
    }

    /** Streams the rows, so that Postgres stores the first while the rest are being written. */
    <T> void copy(String target, List<T> rows, BiConsumer<T, CopyBuffer> writer) {
        attempt(() -> {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + target + " from stdin (format binary)");
            CopyBuffer buffer = new CopyBuffer();
            try {
                for (T row : rows) {
                    writer.accept(row, buffer);
                    buffer.sendIfFull(copy);
                }
                buffer.finish(copy);
                return copy.endCopy();
            } finally {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            }
        });
    }

    void transaction(Runnable work) {
        attempt(() -> {
            connection.setAutoCommit(false);
            try {
                work.run();
                connection.commit();
            } finally {
                // After a commit there is nothing to roll back, and this sends nothing.
                connection.rollback();
                connection.setAutoCommit(true);
            }
            return true;
        });
    }

    @Override
    public void close() {
        watchdog.close();
        attempt(() -> {
            connection.close();
            return true;
        });
    }

    private static Watchdog watch(Database database, Connection connection) throws SQLException {
        try {
            String session = Watchdog.sessionOf(connection);
            connection.setNetworkTimeout(Runnable::run, Math.toIntExact(LONGEST_STATEMENT.toMillis()));
            return new Watchdog(database, connection, session);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private void bind(PreparedStatement prepared, @Nullable Object[] arguments) throws SQLException {
        int position = 1;
        for (Object argument : arguments) {
            position = bind(prepared, position, argument);
        }
    }

    /** Returns the next position. */
    private int bind(PreparedStatement prepared, int position, @Nullable Object argument) throws SQLException {
        if (argument instanceof Several several) {
            int next = position;
            for (Object each : several.arguments()) {
                next = bind(prepared, next, each);
            }
            return next;
        }
        prepared.setObject(position, argument instanceof Column column ? array(column) : plain(argument));
        return position + 1;
    }

    private java.sql.Array array(Column column) throws SQLException {
        Stream<@Nullable Object> values = column.values().stream().map(JdbcSession::plain);
        return connection.createArrayOf(
                column.type(), column.type().equals("bytea") ? values.toArray(byte[][]::new) : values.toArray());
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Id id) {
            return id.bytes();
        }
        if (value instanceof TokenStandard standard) {
            return standard.code();
        }
        return value instanceof BigInteger number ? new BigDecimal(number) : value;
    }

    private <T> T attempt(Work<T> work) {
        try {
            T result = work.run();
            watchdog.recordReply();
            return result;
        } catch (SQLException e) {
            throw new StoreException(e);
        }
    }
}
