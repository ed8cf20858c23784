package io.keystead.platform.framework;

import io.vertx.core.Future;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import java.util.HashMap;
import java.util.Set;
import java.util.function.Function;

/**
 * Applies a connection's settings by a statement after the login. Vert.x would send them as startup parameters, which
 * PgBouncer refuses, or drops in silence if it is told to ignore them.
 */
final class SessionSettings {
    /** PgBouncer passes the first three on. The last is no setting, and only the startup message can carry it. */
    private static final Set<String> AT_STARTUP = Set.of("application_name", "client_encoding", "DateStyle", "options");

    private static final String APPLY =
            "select set_config(name, value, false) from unnest($1::text[], $2::text[]) as given (name, value)";

    private SessionSettings() {}

    /** A connection that has all the settings of {@code server}. One that could not be given them is closed. */
    static Future<SqlConnection> connect(
            SqlConnectOptions server, Function<SqlConnectOptions, Future<SqlConnection>> login) {
        var later = new HashMap<>(server.getProperties());
        later.keySet().removeAll(AT_STARTUP);
        var atStartup = new HashMap<>(server.getProperties());
        atStartup.keySet().retainAll(AT_STARTUP);
        Tuple settings = Tuple.tuple()
                .addArrayOfString(later.keySet().toArray(String[]::new))
                .addArrayOfString(later.values().toArray(String[]::new));
        return login.apply(new PgConnectOptions(PgConnectOptions.wrap(server)).setProperties(atStartup))
                .compose(connection -> connection
                        .preparedQuery(APPLY)
                        .execute(settings)
                        .onFailure(failure -> connection.close())
                        .map(connection));
    }
}
