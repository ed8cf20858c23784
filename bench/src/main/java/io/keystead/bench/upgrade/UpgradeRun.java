package io.keystead.bench.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.load.Check;
import io.keystead.bench.load.Load;
import io.keystead.bench.load.Payment;
import io.keystead.bench.load.User;
import io.keystead.bench.measure.Work;
import io.keystead.client.server.ServerClient;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Upgrades a loaded stack of an earlier release, one replica at a time, and then uses new features on its data. */
public final class UpgradeRun {
    private static final Path FOLDER = Folders.repositoryRoot().resolve("bench/target/upgrade-run");
    private static final String OLD_SETTINGS = "devstack/src/main/resources/local-stack.yaml";
    private static final String WEBHOOK_SETTINGS = "\nwebhooks: {privateAddresses: [127.0.0.0/8]}\n";
    private static final int OLD_DEPOSITORS = 20;

    /** An upgrade step: with this cache on, 0.1.0 answers 500 once for each statement that a migration has outdated. */
    private static final String STATEMENT_CACHE = "QUARKUS_DATASOURCE_REACTIVE_CACHE_PREPARED_STATEMENTS";

    private final LocalStack stack;
    private final Load load;
    private final SettingsFile settings;
    private final Duration stage;

    private UpgradeRun(LocalStack stack, Load load, SettingsFile settings, Duration stage) {
        this.stack = stack;
        this.load = load;
        this.settings = settings;
        this.stage = stage;
    }

    /** Each write replaces the whole file, since the services may read it at any moment. */
    private record SettingsFile(Path path, String template) {
        void write(String delegate, String more) throws IOException {
            Path draft = Files.writeString(
                    path.resolveSibling("draft.yaml"), template.replace("${LOCAL_DELEGATE}", delegate) + more);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /**
     * Answers whether every check held. The folder is kept for the logs.
     *
     * @param stage how long the stack is left to run in each state
     * @param seed decides the order of the services
     */
    public static boolean run(Path checkout, Duration stage, long seed) throws IOException {
        Folders.delete(FOLDER);
        System.out.println("The upgrade from " + checkout + " with the seed " + seed + ". Logs: " + FOLDER);
        var settings = new SettingsFile(
                Files.createDirectories(FOLDER).resolve("keystead.yaml"),
                Files.readString(checkout.resolve(OLD_SETTINGS)));
        try (Anvil node = Anvil.start()) {
            settings.write(node.deploy("KeysteadAccount", ""), "");
            StackOptions options = StackOptions.keptIn(FOLDER.resolve("stack"))
                    .servicesOf(checkout)
                    .node(node.url())
                    .withoutStarknet();
            for (Service service : Service.values()) {
                options.replicas(service, 2)
                        .environment(
                                service,
                                Map.of("KEYSTEAD_CONFIG", settings.path().toString(), STATEMENT_CACHE, "false"));
            }
            try (LocalStack stack = LocalStack.start(options);
                    Load load = new Load(stack)) {
                return Check.report(new UpgradeRun(stack, load, settings, stage).run(new Random(seed)));
            }
        }
    }

    private List<Check> run(Random dice) throws IOException {
        load.awaitService();
        runFor("The old release runs alone", stage);
        List<User> oldUsers = load.users();
        List<User> depositors = load.idleUsers().stream().limit(OLD_DEPOSITORS).toList();
        List<Payment> oldPayments = load.payments();

        List<Check> checks = new ArrayList<>();
        upgrade(0, dice);
        checks.add(sideBySide());
        upgrade(1, dice);

        String delegate = stack.node().deploy("KeysteadAccountV2", "");
        settings.write(delegate, WEBHOOK_SETTINGS);
        for (int replica = 0; replica < 2; replica++) {
            restart("The new settings reach replica " + (replica + 1), replica, Service.AUTH, Service.SIGNING);
        }
        ServerClient server = firstServerKey();
        load.addBackend(server, depositors);
        runFor("The new release runs alone, with a backend", stage);

        checks.addAll(load.finish());
        checks.addAll(new OldData(stack, load.chain(), server, delegate).checks(oldUsers, oldPayments));
        checks.add(Check.of("users are found by their email", load.users(), user -> OldData.isFound(server, user)));
        return checks;
    }

    private void upgrade(int replica, Random dice) {
        List<Service> order = new ArrayList<>(List.of(Service.values()));
        Collections.shuffle(order, dice);
        for (Service service : order) {
            Replica next = stack.replicas(service).get(replica);
            load.during(next.name() + " is upgraded", () -> next.upgrade(Set.of(STATEMENT_CACHE)));
        }
    }

    /**
     * One replica at a time follows the chain or reads a topic. The restarts pass that work from each release to the other,
     * and have the old one start on the migrated schemas, as it does after a rollback.
     */
    private Check sideBySide() {
        Map<String, Long> before = new HashMap<>();
        stack.replicas().forEach(replica -> before.put(replica.name(), Requests.served(replica)));
        runFor("Both releases run", stage);
        Map<String, Long> served = new TreeMap<>();
        stack.replicas()
                .forEach(replica ->
                        served.put(replica.name(), Requests.served(replica) - before.getOrDefault(replica.name(), 0L)));
        System.out.println("Requests that each replica served meanwhile: " + served);
        restart("The old replicas restart", 1, Service.values());
        runFor("Both releases run", stage.dividedBy(3));
        restart("The new replicas restart", 0, Service.values());
        runFor("Both releases run", stage.dividedBy(3));
        return Check.of(
                "replicas served requests beside the other release", served.entrySet(), each -> each.getValue() > 0);
    }

    private void restart(String what, int replica, Service... services) {
        load.during(
                what,
                () -> Work.inParallel(services.length, i -> {
                    Replica next = stack.replicas(services[i]).get(replica);
                    next.stop();
                    next.start();
                    return next;
                }));
    }

    private void runFor(String what, Duration time) {
        load.during(what, () -> Work.pause(time.toMillis()));
    }

    private ServerClient firstServerKey() {
        List<String> scopes = List.of("wallets:read", "wallets:write", "wallets:sign", "users:read", "webhooks");
        JsonNode key = stack.operatorKeys().create("dev", "first", scopes, Optional.empty());
        return ServerClient.builder(stack.url(), "dev", key.required("secret").asText())
                .build();
    }
}
