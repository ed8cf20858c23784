package io.keystead.testbed;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A real Postgres server on loopback. */
public final class LocalPostgres implements AutoCloseable {
    public static final String USER = "postgres";
    public static final String PASSWORD = "postgres";

    private final EmbeddedPostgres server;
    private final OrphanGuard guard;
    private final @Nullable Path scratch;

    private LocalPostgres(EmbeddedPostgres.Builder builder, Path folder, boolean temporary) {
        QuietLogs.errorsOnly("io.zonky");
        try {
            server = builder.setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(Duration.ofSeconds(90))
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", Loopback.HOST)
                    .setServerConfig("unix_socket_directories", "''")
                    .start();
            long pid = Long.parseLong(
                    Files.readAllLines(folder.resolve("postmaster.pid")).get(0));
            // SIGINT is Postgres's fast shutdown; SIGTERM would wait for clients to leave.
            guard = new OrphanGuard(pid, "INT");
        } catch (IOException e) {
            throw new UncheckedIOException("Postgres did not start in " + folder + ": " + e.getMessage(), e);
        }
        scratch = temporary ? folder : null;
    }

    /** An empty database that is deleted on close. It does not wait for the disk. */
    public static LocalPostgres start() {
        return new LocalPostgres(
                EmbeddedPostgres.builder().setPort(Loopback.freePort()), Folders.temporary("postgres"), true);
    }

    /** A database that is kept in {@code folder}, where a commit is on disk before it returns. */
    public static LocalPostgres start(Path folder, int port) {
        EmbeddedPostgres.Builder durable = EmbeddedPostgres.builder()
                .setPort(port)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on");
        return new LocalPostgres(durable, folder, false);
    }

    public int port() {
        return server.getPort();
    }

    /** {@code postgresql://host:port/database}, without credentials. */
    public String url() {
        return "postgresql://" + Loopback.HOST + ":" + port() + "/postgres";
    }

    /** A JDBC URL that includes the credentials. */
    public String jdbcUrl() {
        return "jdbc:" + url() + "?user=" + USER + "&password=" + PASSWORD;
    }

    @Override
    public void close() {
        try {
            server.close();
            guard.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (scratch != null) {
            Folders.delete(scratch);
        }
    }
}
