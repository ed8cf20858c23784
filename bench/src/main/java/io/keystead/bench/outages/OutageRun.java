package io.keystead.bench.outages;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Stops each component of a loaded stack with two replicas of each service, one at a time, and then restores a backup. */
public final class OutageRun {
    private static final Path FOLDER = Folders.repositoryRoot().resolve("bench/target/outage-run");

    private OutageRun() {}

    /** Answers whether every check held. The folder is kept for the logs. */
    public static boolean run() throws IOException {
        Folders.delete(FOLDER);
        Path restored = Files.createDirectories(FOLDER.resolve("restored"));
        StackOptions options = StackOptions.keptIn(FOLDER.resolve("stack"));
        Stream.of(Service.values()).forEach(service -> options.replicas(service, 2));
        List<Reconciliation.Check> checks = new ArrayList<>();
        List<Traffic.User> backedUp;
        try (LocalStack stack = LocalStack.start(options)) {
            var traffic = new Traffic(stack.dev());
            try {
                harm(stack, traffic);
                backedUp = List.copyOf(traffic.users);
                HotBackup.take(stack.postgres(), restored.resolve("postgres"));
                Files.copy(stack.folder().resolve("keyring.yaml"), restored.resolve("keyring.yaml"));
            } finally {
                traffic.stop();
            }
            System.out.println("Refusals to sign, by status: " + traffic.refusals);
            checks.addAll(new Reconciliation(stack, traffic).checks());
        }
        checks.add(restore(restored, backedUp));
        checks.forEach(System.out::println);
        return checks.stream().allMatch(Reconciliation.Check::holds);
    }

    private static void harm(LocalStack stack, Traffic traffic) {
        during(traffic, "Postgres crashes and restarts", stack.postgres()::crashAndRestart);
        during(traffic, "Kafka stops for a minute", () -> {
            stack.kafka().stop();
            Work.pause(60_000);
            stack.kafka().resume();
        });
        for (Replica replica : stack.replicas()) {
            during(traffic, replica.name() + " is killed", () -> {
                replica.kill();
                traffic.awaitService();
                replica.start();
            });
        }
    }

    private static void during(Traffic traffic, String what, Runnable fault) {
        traffic.awaitService();
        traffic.takeLongestGap();
        fault.run();
        traffic.awaitService();
        System.out.printf(
                "%s. The longest pause in signing: %,d ms%n",
                what, traffic.takeLongestGap().toMillis());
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
    private static Reconciliation.Check restore(Path folder, List<Traffic.User> users) throws IOException {
        runRestoreScripts(folder.resolve("postgres"));
        try (LocalStack stack = LocalStack.start(StackOptions.keptIn(folder))) {
            return Reconciliation.Check.of("wallets sign again after the restore", users, user -> {
                WalletClient wallet = stack.dev().signIn("dev", user.email()).wallet();
                Signature signature = Signature.parse(Bytes.parse(wallet.signMessage(Network.LOCAL, "restored")));
                return Secp256k1.recover(PersonalMessage.digest("restored"), signature)
                        .equals(Optional.of(Address.parseAnyCase(user.address())));
            });
        }
    }
}
