package io.keystead.indexer.store;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Aborts a connection whose session the server no longer has, as after a failover from a machine that died. A timeout
 * could not tell that from a long statement, so after a time without replies it looks for the session over a new
 * connection.
 */
final class Watchdog implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Watchdog.class);
    /** Identifies a session. The start time is included because another server may reuse the process id. */
    private static final String SESSION = "pid || ' ' || extract(epoch from backend_start)";

    private final Database database;
    private final Connection watched;
    private final String session;
    private final ScheduledExecutorService timer;
    private volatile long lastReply = System.nanoTime();

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the timer ends the task.
    Watchdog(Database database, Connection watched, String session) {
        this.database = database;
        this.watched = watched;
        this.session = session;
        timer = Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("follower-watchdog", true));
        long pause = database.probeAfter().toMillis();
        timer.scheduleWithFixedDelay(this::check, pause, pause, TimeUnit.MILLISECONDS);
    }

    static String sessionOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet own = statement.executeQuery(
                        "select " + SESSION + " from pg_stat_activity where pid = pg_backend_pid()")) {
            own.next();
            return own.getString(1);
        }
    }

    void recordReply() {
        lastReply = System.nanoTime();
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void check() {
        Duration silence = Duration.ofNanos(System.nanoTime() - lastReply);
        try {
            if (silence.compareTo(database.probeAfter()) >= 0 && !serverHasTheSession()) {
                LOG.warn("Postgres no longer has a follower's session, so its connection is closed");
                watched.abort(Runnable::run);
                close();
            }
        } catch (SQLException unreachable) {
            LOG.debug("Postgres could not be asked about a follower's session", unreachable);
        }
    }

    private boolean serverHasTheSession() throws SQLException {
        try (Connection fresh = database.connect();
                PreparedStatement query =
                        fresh.prepareStatement("select from pg_stat_activity where " + SESSION + " = ?")) {
            query.setString(1, session);
            try (ResultSet found = query.executeQuery()) {
                return found.next();
            }
        }
    }
}
