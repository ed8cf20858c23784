package io.keystead.bench.measure;

import io.keystead.testbed.LocalPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;

/** A look into a service's tables. */
public final class Database implements AutoCloseable {
    private static final String NO_SUCH_TABLE = "42P01";

    private final Connection connection;

    public Database(LocalPostgres postgres) {
        this(postgres.jdbcUrl());
    }

    public Database(String jdbcUrl) {
        try {
            connection = DriverManager.getConnection(jdbcUrl);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first value as text. It is empty if there is none, or the table does not exist yet. */
    public String value(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
            try (ResultSet rows = statement.getResultSet()) {
                return rows != null && rows.next() ? Objects.toString(rows.getString(1), "") : "";
            }
        } catch (SQLException e) {
            if (NO_SUCH_TABLE.equals(e.getSQLState())) {
                return "";
            }
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
