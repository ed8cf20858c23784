package io.keystead.devstack;

import io.keystead.devstack.proxy.Backend;
import io.keystead.testbed.Loopback;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every replica of every service. */
final class Replicas implements AutoCloseable {
    private final Map<Service, List<Integer>> ports = new EnumMap<>(Service.class);
    private final Map<Service, List<Replica>> replicas = new EnumMap<>(Service.class);

    /** Plans the replicas, and gives each the {@code common} environment and only the secrets that its service needs. */
    Replicas(StackOptions options, DataFolder folder, Map<String, String> common) {
        for (Service service : Service.values()) {
            ports.put(
                    service,
                    Stream.generate(Loopback::freePort)
                            .limit(options.replicas.getOrDefault(service, 1))
                            .toList());
        }
        for (Service service : Service.values()) {
            var environment = new HashMap<>(common);
            environment.putAll(ownSettings(service, folder));
            environment.putAll(options.environments.getOrDefault(service, Map.of()));
            var planned = new ArrayList<Replica>();
            for (int port : ports(service)) {
                String name = service.module() + (planned.isEmpty() ? "" : "-" + (planned.size() + 1));
                planned.add(new Replica(
                        service,
                        options.buildOf(service),
                        name,
                        port,
                        folder.log(name),
                        options.jvmOptions,
                        environment));
            }
            replicas.put(service, List.copyOf(planned));
        }
    }

    void start(Consumer<String> progress) {
        all().forEach(Replica::launch);
        for (Replica replica : all()) {
            replica.awaitReady(progress);
            progress.accept(replica.name() + " is ready");
        }
    }

    List<Replica> of(Service service) {
        return replicas.getOrDefault(service, List.of());
    }

    List<Replica> all() {
        return replicas.values().stream().flatMap(List::stream).toList();
    }

    List<Backend> backends() {
        return Stream.of(Service.values())
                .map(service -> new Backend(service.module(), service.publicPrefixes(), ports(service)))
                .toList();
    }

    private List<Integer> ports(Service service) {
        return ports.getOrDefault(service, List.of());
    }

    @Override
    public void close() {
        Resources.awaitAll(all().stream()
                .map(replica -> CompletableFuture.runAsync(replica::stop, task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new));
    }

    private Map<String, String> ownSettings(Service service, DataFolder folder) {
        return switch (service) {
            case AUTH ->
                Map.of(
                        "KEYSTEAD_AUTH_SECRET", folder.secret("auth"),
                        "KEYSTEAD_AUTH_CALLER_SECRET", folder.secret("auth-caller"),
                        "KEYSTEAD_AUTH_INDEXER_CALLER_SECRET", folder.secret("auth-indexer-caller"),
                        "KEYSTEAD_SIGNING_URL", urls(Service.SIGNING),
                        "KEYSTEAD_INDEXER_URL", urls(Service.INDEXER));
            case SIGNING ->
                Map.of(
                        "KEYSTEAD_KEYRING",
                        keyring(folder).toString(),
                        "KEYSTEAD_OPERATOR_TOKEN",
                        "dev-operator-token",
                        "KEYSTEAD_AUTH_CALLER_SECRET",
                        folder.secret("auth-caller"),
                        "KEYSTEAD_SIGNING_CALLER_SECRET",
                        folder.secret("signing-caller"),
                        "KEYSTEAD_TRUSTLIST_URL",
                        urls(Service.TRUSTLIST));
            case TRUSTLIST -> Map.of("KEYSTEAD_SIGNING_CALLER_SECRET", folder.secret("signing-caller"));
            case INDEXER ->
                Map.of(
                        "KEYSTEAD_AUTH_INDEXER_CALLER_SECRET", folder.secret("auth-indexer-caller"),
                        "KEYSTEAD_TRUSTLIST_URL", urls(Service.TRUSTLIST));
        };
    }

    private String urls(Service service) {
        return ports(service).stream().map(Loopback::httpUrl).collect(Collectors.joining(","));
    }

    /** Written once, so that a rotation made by hand lasts. */
    private static Path keyring(DataFolder folder) {
        Path file = folder.path().resolve("keyring.yaml");
        return Files.exists(file)
                ? file
                : folder.write(
                        "keyring.yaml",
                        "current: 1\nkeys:\n  - version: 1\n    key: " + DataFolder.randomSecret() + "\n");
    }
}
