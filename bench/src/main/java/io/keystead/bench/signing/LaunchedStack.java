package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/** {@code ./keystead up} itself, in a folder of its own, so that what is measured is what a user runs. */
final class LaunchedStack implements AutoCloseable {
    private final Path folder = Folders.temporary("signing-benchmark");
    private final int port = Loopback.freePort();
    private final DevApi dev = new DevApi(Loopback.httpUrl(port));
    private final ChildProcess launcher = new ChildProcess(
            "./keystead up",
            new ProcessBuilder(
                    Folders.repositoryRoot().resolve("keystead").toString(),
                    "up",
                    "--port",
                    Integer.toString(port),
                    "--data",
                    folder.resolve("stack").toString()),
            folder.resolve("up.log"));

    LaunchedStack() {
        launcher.awaitReady(() -> dev.state() == DevApi.State.READY, Duration.ofMinutes(10));
    }

    String url() {
        return dev.url();
    }

    Path folder() {
        return folder;
    }

    StackInfo info() {
        return dev.info();
    }

    /** The process that holds the proxy and Kafka. */
    long launcherPid() {
        return launcher.pid();
    }

    Database database() {
        return new Database("jdbc:postgresql://%s/postgres?user=%s&password=%s"
                .formatted(
                        URI.create(info().postgresUrl()).getAuthority().replaceFirst(".*@", ""),
                        LocalPostgres.USER,
                        LocalPostgres.PASSWORD));
    }

    /** A rate that left its events behind could not be kept up. */
    void awaitEmptyOutbox() {
        try (Database database = database()) {
            Work.until(
                    "the outbox to empty",
                    Duration.ofSeconds(5),
                    () -> database.value("select id from signing.outbox limit 1")
                            .isEmpty());
        }
    }

    /** Fails if a service has died, since the others then had more of the machine than they would have. */
    @Override
    public void close() {
        try {
            info().services().forEach((name, service) -> Usage.cpuOfRunning(name, service.pid()));
        } finally {
            launcher.close();
            Folders.delete(folder);
        }
    }
}
