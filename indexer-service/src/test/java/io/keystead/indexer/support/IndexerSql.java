package io.keystead.indexer.support;

import io.keystead.testbed.LocalPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Runs one statement in the service's schema. */
public final class IndexerSql {
    private IndexerSql() {}

    /** Returns the first column of each row, as text. */
    public static List<String> run(LocalPostgres postgres, String statement, Object... arguments) {
        try (Connection connection = DriverManager.getConnection(postgres.jdbcUrl() + "&currentSchema=indexer");
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (int i = 0; i < arguments.length; i++) {
                prepared.setObject(i + 1, arguments[i]);
            }
            List<String> values = new ArrayList<>();
            if (prepared.execute()) {
                try (ResultSet rows = prepared.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
