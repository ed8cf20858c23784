package io.keystead.testbed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A real PgBouncer on loopback, in front of every database of one Postgres. What is not given has PgBouncer's default. */
public final class LocalPgBouncer implements AutoCloseable {
    private static final String SETTINGS = """
            [databases]
            * = host=%1$s port=%2$d
            [pgbouncer]
            listen_addr = %1$s
            listen_port = %3$d
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = users
            %4$s
            """;

    private final Path folder = Folders.temporary("pgbouncer");
    private final int port = Loopback.freePort();
    private final ChildProcess process;

    /**
     * Starts it, and returns when it listens.
     *
     * @param files the contents of the files that {@code settings} name
     * @param settings lines such as {@code pool_mode = session}
     */
    public LocalPgBouncer(
            int postgresPort, Map<String, String> passwords, Map<String, String> files, String... settings) {
        // It refuses to run as root, and the user that it becomes must be able to read its files.
        var command = new ArrayList<>(
                List.of(Programs.server("pgbouncer").orElseThrow().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--user=nobody");
        }
        command.add("pgbouncer.ini");
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            write("pgbouncer.ini", SETTINGS.formatted(Loopback.HOST, postgresPort, port, String.join("\n", settings)));
            write(
                    "users",
                    passwords.entrySet().stream()
                            .map(user -> "\"" + user.getKey() + "\" \"" + user.getValue() + "\"\n")
                            .collect(Collectors.joining()));
            for (Map.Entry<String, String> file : files.entrySet()) {
                write(file.getKey(), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        process = new ChildProcess(
                "pgbouncer", new ProcessBuilder(command).directory(folder.toFile()), folder.resolve("pgbouncer.log"));
        process.awaitReady(() -> log().contains("process up"), Duration.ofMinutes(1));
    }

    /** Whether the program is there. If not, it says loudly that a test is skipped. */
    public static boolean isInstalled() {
        boolean found = Programs.server("pgbouncer").isPresent();
        if (!found) {
            System.err.println("SKIPPED: a test needs pgbouncer, which .ci/run installs");
        }
        return found;
    }

    public int port() {
        return port;
    }

    public String log() {
        return process.output();
    }

    /** SIGKILL, since after SIGTERM a recent version waits for its clients to leave. */
    @Override
    public void close() {
        process.kill();
        Folders.delete(folder);
    }

    private void write(String name, String content) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve(name), content), PosixFilePermissions.fromString("rw-r--r--"));
    }
}
