package io.keystead.platform.database;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.framework.Proxies;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Stops a service, before its migrations, if a pooler shares Postgres's sessions between clients. A session holds the
 * schema's name, the timeouts, and the lock that lets only one replica write an index.
 */
@Singleton
class SessionPoolingCheck implements FlywayConfigurationCustomizer {
    private static final int ROUNDS = 8;

    private volatile boolean passed;

    /** The check waits for Flyway's first connection, so that a process which migrates nothing can start without Postgres. */
    @Override
    public void customize(FluentConfiguration migrations) {
        DataSource source = migrations.getDataSource();
        migrations.dataSource(Proxies.around(DataSource.class, source, (arguments, call) -> {
            if (!passed) {
                InvalidConfigException.require(
                        keepsSessions(source),
                        "KEYSTEAD_DATABASE_URL leads to a pooler in transaction or statement mode, where Keystead would"
                                + " lose its locks and timeouts. Use session mode, or connect to Postgres directly");
                passed = true;
            }
            return call.get();
        }));
    }

    /** A pooler either gives both clients the session that was freed last, or moves each from one session to another. */
    private static boolean keepsSessions(DataSource source) throws SQLException {
        try (Connection first = source.getConnection();
                Connection second = source.getConnection()) {
            Set<Integer> ofFirst = new HashSet<>();
            Set<Integer> ofSecond = new HashSet<>();
            for (int round = 0; round < ROUNDS; round++) {
                ofFirst.add(backend(first));
                ofFirst.add(backend(first));
                ofSecond.add(backend(second));
            }
            return ofFirst.size() == 1 && ofSecond.size() == 1 && !ofFirst.equals(ofSecond);
        }
    }

    private static int backend(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select pg_backend_pid()")) {
            row.next();
            return row.getInt(1);
        }
    }
}
