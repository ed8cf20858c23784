package io.keystead.acceptance.operation;

import io.keystead.acceptance.dsl.Keystead;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A connection to the stack's database, by which a test damages a row or holds requests up. */
final class Sql implements AutoCloseable {
    private final Connection connection;

    Sql(Keystead keystead) throws SQLException {
        connection = DriverManager.getConnection(keystead.stack().postgres().jdbcUrl());
    }

    void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of the first row. */
    String text(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getString(1);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
