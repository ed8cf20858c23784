package io.keystead.devstack.doctor;

import io.keystead.devstack.Service;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files that hold a deployment's settings.
 *
 * @param secrets a folder that {@code ./keystead secrets} filled
 * @param config the YAML file
 * @param files a later one wins
 */
public record Deployment(@Nullable Path secrets, @Nullable Path config, List<Variables> files) {
    /** A service runs in its own folder, so these are made absolute. */
    private static final List<String> PATHS = List.of(
            "KEYSTEAD_CONFIG",
            "KEYSTEAD_KEYRING",
            "KEYSTEAD_DATABASE_CA",
            "KAFKA_SSL_TRUSTSTORE_LOCATION",
            "KAFKA_SSL_KEYSTORE_LOCATION");

    /** A file of environment variables, for one service or, if that is null, for all. */
    public record Variables(@Nullable Service service, Path file) {}

    /** What the service would be started with. Every file wins over the {@code inherited} variables. */
    public Map<String, String> environment(Service service, Map<String, String> inherited) {
        Map<String, String> environment = new HashMap<>(inherited);
        if (secrets != null) {
            addSecrets(service, secrets, environment);
        }
        files.stream()
                .filter(variables -> variables.service() == null || variables.service() == service)
                .forEach(variables -> environment.putAll(EnvFile.read(variables.file())));
        if (config != null) {
            environment.put("KEYSTEAD_CONFIG", config.toString());
        }
        for (String name : PATHS) {
            environment.computeIfPresent(
                    name,
                    (same, path) -> path.isBlank()
                            ? path
                            : Path.of(path.strip()).toAbsolutePath().toString());
        }
        return environment;
    }

    /** Hands out the folder's files as the Kubernetes manifests and Compose do. */
    private static void addSecrets(Service service, Path folder, Map<String, String> environment) {
        Map<String, String> all = EnvFile.read(folder.resolve("secrets.env"));
        SharedSecrets.of(service).stream()
                .filter(all::containsKey)
                .forEach(name -> environment.put(name, all.get(name)));
        environment.put("KEYSTEAD_DATABASE_USER", "keystead_" + service.name().toLowerCase(Locale.ROOT));
        environment.put("KEYSTEAD_DATABASE_PASSWORD", all.getOrDefault(service.name() + "_DATABASE_PASSWORD", ""));
        environment.putAll(EnvFile.read(folder.resolve("variables.env")));
        if (service == Service.AUTH) {
            environment.putAll(EnvFile.read(folder.resolve("smtp.env")));
        } else if (service == Service.SIGNING) {
            environment.put("KEYSTEAD_KEYRING", folder.resolve("keyring.yaml").toString());
        }
    }
}
