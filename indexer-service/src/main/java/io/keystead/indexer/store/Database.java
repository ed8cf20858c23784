package io.keystead.indexer.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.function.Supplier;

/**
 * Where followers connect.
 *
 * @param silenceLimit how long a follower may say nothing before Postgres ends its session and another takes over
 * @param patience how long Postgres may say nothing before it is asked whether it still has the session
 */
public record Database(
        String jdbcUrl,
        String user,
        Supplier<String> password,
        String schema,
        Duration silenceLimit,
        Duration patience) {

    /** The connection gives up after 30 seconds of silence, unless it is given longer. */
    Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", user);
        properties.setProperty("password", password.get());
        properties.setProperty("currentSchema", schema);
        properties.setProperty("ApplicationName", "indexer-service follower");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("socketTimeout", "30");
        // Tables grow a thousandfold during a backfill, so a plan must not outlive its statement.
        properties.setProperty(
                "options",
                "-c jit=off -c plan_cache_mode=force_custom_plan -c idle_session_timeout=" + silenceLimit.toMillis()
                        + " -c idle_in_transaction_session_timeout=" + silenceLimit.toMillis());
        return DriverManager.getConnection(jdbcUrl, properties);
    }
}
