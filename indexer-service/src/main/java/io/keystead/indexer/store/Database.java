package io.keystead.indexer.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.function.Supplier;

/**
 * How followers connect to Postgres.
 *
 * @param idleTimeout how long a follower may be idle before Postgres ends its session, so that another replica can
 *     take over
 * @param probeAfter how long to go without a reply before the {@link Watchdog} checks that the session still exists
 */
public record Database(
        String jdbcUrl,
        String user,
        Supplier<String> password,
        String schema,
        Duration idleTimeout,
        Duration probeAfter) {

    /**
     * A statement, since PgBouncer refuses these as startup parameters. Tables grow a thousandfold during a backfill, so
     * query plans must not be cached.
     */
    private static final String SETTINGS = """
            select set_config('search_path', ?, false), set_config('jit', 'off', false),
                   set_config('plan_cache_mode', 'force_custom_plan', false), set_config('idle_session_timeout', ?, false),
                   set_config('idle_in_transaction_session_timeout', ?, false)""";

    /** Opens a connection with a socket timeout of 30 seconds, which the caller may raise. */
    Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", user);
        properties.setProperty("password", password.get());
        properties.setProperty("ApplicationName", "indexer-service follower");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("socketTimeout", "30");
        Connection connection = DriverManager.getConnection(jdbcUrl, properties);
        try (PreparedStatement settings = connection.prepareStatement(SETTINGS)) {
            settings.setString(1, schema);
            settings.setString(2, Long.toString(idleTimeout.toMillis()));
            settings.setString(3, Long.toString(idleTimeout.toMillis()));
            settings.execute();
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }
}
