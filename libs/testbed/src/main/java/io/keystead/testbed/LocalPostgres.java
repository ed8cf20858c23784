package io.keystead.testbed;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A real Postgres server on loopback. */
public final class LocalPostgres implements AutoCloseable {
    public static final String USER = "postgres";
    public static final String PASSWORD = "postgres";

    private final EmbeddedPostgres.Builder builder;
    private final Path folder;
    private final boolean temporary;
    private volatile Running running;

    private record Running(EmbeddedPostgres server, long pid, OrphanGuard guard) {}

    private LocalPostgres(EmbeddedPostgres.Builder builder, Path folder, boolean temporary) {
        QuietLogs.errorsOnly("io.zonky");
        this.builder = builder.setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(Duration.ofSeconds(90))
                .setLocaleConfig("locale", "C")
                .setServerConfig("listen_addresses", Loopback.HOST)
                .setServerConfig("unix_socket_directories", "''");
        this.folder = folder;
        this.temporary = temporary;
        running = launch(builder, folder);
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
        return running.server().getPort();
    }

    public long pid() {
        return running.pid();
    }

    public Path folder() {
        return folder;
    }

    /** Stops with no checkpoint, as a crash would. Returns when the server has recovered from its log. */
    public void crashAndRestart() {
        try {
            ProcessHandle server = ProcessHandle.of(pid()).orElseThrow();
            new ProcessBuilder("sh", "-c", "kill -QUIT " + server.pid())
                    .start()
                    .onExit()
                    .join();
            while (Files.exists(folder.resolve("postmaster.pid")) && server.isAlive()) {
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
            stop();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        running = launch(builder, folder);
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
        stop();
        if (temporary) {
            Folders.delete(folder);
        }
    }

    private void stop() {
        try {
            running.server().close();
            running.guard().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Running launch(EmbeddedPostgres.Builder builder, Path folder) {
        try {
            EmbeddedPostgres server = builder.start();
            long pid = Long.parseLong(
                    Files.readAllLines(folder.resolve("postmaster.pid")).get(0));
            // SIGINT is Postgres's fast shutdown; SIGTERM would wait for clients to leave.
            return new Running(server, pid, new OrphanGuard(pid, "INT"));
        } catch (IOException e) {
            throw new UncheckedIOException("Postgres did not start in " + folder + ": " + e.getMessage(), e);
        }
    }
}
