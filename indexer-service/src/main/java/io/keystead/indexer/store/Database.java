package io.keystead.indexer.store;

import java.sql.Connection;
import java.sql.DriverManager;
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

    /** Opens a connection with a socket timeout of 30 seconds, which the caller may raise. */
    Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", user);
        properties.setProperty("password", password.get());
        properties.setProperty("currentSchema", schema);
        properties.setProperty("ApplicationName", "indexer-service follower");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("socketTimeout", "30");
        // Tables grow a thousandfold during a backfill, so query plans must not be cached.
        properties.setProperty(
                "options",
                "-c jit=off -c plan_cache_mode=force_custom_plan -c idle_session_timeout=" + idleTimeout.toMillis()
                        + " -c idle_in_transaction_session_timeout=" + idleTimeout.toMillis());
        return DriverManager.getConnection(jdbcUrl, properties);
    }
}
