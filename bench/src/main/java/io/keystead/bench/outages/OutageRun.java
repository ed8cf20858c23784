package io.keystead.bench.outages;

import io.keystead.bench.load.Check;
import io.keystead.bench.load.Load;
import io.keystead.bench.load.User;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.server.ServerClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Stops each component of a loaded stack with two replicas of each service, one at a time, and then restores a backup. */
public final class OutageRun {
    private static final Path FOLDER = Folders.repositoryRoot().resolve("bench/target/outage-run");

    private OutageRun() {}

    /** Answers whether every check held. The folder is kept for the logs. */
    public static boolean run(Duration kafkaOutage) throws IOException {
        Folders.delete(FOLDER);
        Path restored = Files.createDirectories(FOLDER.resolve("restored"));
        StackOptions options = StackOptions.keptIn(FOLDER.resolve("stack")).withoutStarknet();
        Stream.of(Service.values()).forEach(service -> options.replicas(service, 2));
        List<User> backedUp;
        boolean held;
        try (LocalStack stack = LocalStack.start(options);
                Load load = new Load(stack)) {
            load.awaitService();
            load.addBackend(
                    ServerClient.builder(stack.url(), "dev", "dev-server-key").build(), load.idleUsers());
            load.awaitService();
            harm(stack, load, kafkaOutage);
            backedUp = load.users();
            HotBackup.take(stack.postgres(), restored.resolve("postgres"));
            Files.copy(stack.folder().resolve("keyring.yaml"), restored.resolve("keyring.yaml"));
            held = Check.report(load.finish());
        }
        return Check.report(List.of(restore(restored, backedUp))) && held;
    }

    private static void harm(LocalStack stack, Load load, Duration kafkaOutage) {
        load.during("Postgres crashes and restarts", stack.postgres()::crashAndRestart);
        load.during("Kafka stops for " + kafkaOutage.toSeconds() + " s", () -> {
            stack.kafka().stop();
            Work.pause(kafkaOutage.toMillis());
            stack.kafka().resume();
        });
        for (Replica replica : stack.replicas()) {
            load.during(replica.name() + " is killed", () -> {
                replica.kill();
                load.awaitService();
                replica.start();
            });
        }
    }

    private static void runRestoreScripts(Path data) throws IOException {
        try (LocalPostgres postgres = LocalPostgres.start(data, Loopback.freePort());
                Database database = new Database(postgres)) {
            for (String script : List.of("auth.sql", "signing.sql", "indexer.sql")) {
                database.value(Files.readString(
                        Folders.repositoryRoot().resolve("deploy/after-restore").resolve(script)));
            }
        }
    }

    /** The new stack has the database and the keyring, and no other secret of the old one. */
    private static Check restore(Path folder, List<User> users) throws IOException {
        runRestoreScripts(folder.resolve("postgres"));
        try (LocalStack stack = LocalStack.start(StackOptions.keptIn(folder).withoutStarknet())) {
            return Check.of("wallets sign again after the restore", users, user -> user.canSignInAndSign(stack.dev()));
        }
    }
}
