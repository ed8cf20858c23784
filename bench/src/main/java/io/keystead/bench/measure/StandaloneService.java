package io.keystead.bench.measure;

import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One packaged service with its own empty, durable Postgres and its own Kafka, in a 256 MiB heap. */
public final class StandaloneService implements AutoCloseable {
    public static final String ACCESS_KEY = "bench-access-key";
    public static final String ADMIN_TOKEN = "bench-admin-token";

    private final Path folder = Folders.temporary("bench");
    private final LocalPostgres postgres = LocalPostgres.start(folder.resolve("postgres"), Loopback.freePort());
    private final LocalKafka kafka = LocalKafka.start();
    private @Nullable ServiceProcess process;

    /** Does not wait for it to be ready. */
    public ServiceProcess launch(String module, String rpcUrl, List<String> jvmOptions) throws IOException {
        return launch(module, rpcUrl, jvmOptions, "all");
    }

    /** The same, with a value for the setting {@code indexer.nativeTransfers}. */
    public ServiceProcess launch(String module, String rpcUrl, List<String> jvmOptions, String nativeTransfers)
            throws IOException {
        String settings = "indexer: {follow: all, refreshInterval: 1d, nativeTransfers: %s}".formatted(nativeTransfers);
        return launch(module, Folders.packaged(module), rpcUrl, settings, jvmOptions);
    }

    /** Launches the build in this folder. {@code networkSettings} are further entries of the network's YAML map. */
    public ServiceProcess launch(
            String module, Path build, String rpcUrl, String networkSettings, List<String> jvmOptions)
            throws IOException {
        Path config = Files.writeString(
                folder.resolve("keystead.yaml"), """
                publicUrl: http://127.0.0.1
                projects:
                  - id: bench
                    accessKey: %s
                    limits: {projectRequestsPerMinute: 1000000000, addressRequestsPerMinute: 1000000000}
                    trustlists: {adminToken: %s, timelock: 0s}
                networks:
                  - {name: local, chainId: 31337, rpcUrls: ["%s"], %s}
                """.formatted(ACCESS_KEY, ADMIN_TOKEN, rpcUrl, networkSettings));
        process = ServiceProcess.launch(
                module,
                build,
                Loopback.freePort(),
                Stream.concat(
                                Stream.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"),
                                jvmOptions.stream())
                        .toList(),
                Map.of(
                        "KEYSTEAD_ENVIRONMENT",
                        "local",
                        "KEYSTEAD_CONFIG",
                        config.toString(),
                        "KEYSTEAD_DATABASE_URL",
                        postgres.url(),
                        "KEYSTEAD_DATABASE_USER",
                        LocalPostgres.USER,
                        "KEYSTEAD_DATABASE_PASSWORD",
                        LocalPostgres.PASSWORD,
                        "KAFKA_BOOTSTRAP_SERVERS",
                        kafka.bootstrapServers(),
                        "KEYSTEAD_SIGNING_CALLER_SECRET",
                        "unused-in-a-benchmark",
                        "KEYSTEAD_TRUSTLIST_URL",
                        "http://127.0.0.1:1"),
                Folders.repositoryRoot().resolve("bench/target/" + module + ".log"));
        return process;
    }

    public LocalKafka kafka() {
        return kafka;
    }

    public LocalPostgres postgres() {
        return postgres;
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
        kafka.close();
        postgres.close();
        Folders.delete(folder);
    }
}
