package io.keystead.platform.doctor;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Settings;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Loads the YAML file, and makes each bean that would refuse a setting at the service's start. */
@Singleton
class SettingsCheck implements Check {
    private static final String SUBJECT = "KEYSTEAD_CONFIG";

    private final Instance<Settings> loader;
    private final BeanManager beans;
    private final CompletableFuture<Optional<Settings>> loaded = new CompletableFuture<>();

    SettingsCheck(Instance<Settings> loader, BeanManager beans) {
        this.loader = loader;
        this.beans = beans;
    }

    @Override
    public Area area() {
        return Area.SETTINGS;
    }

    /** Waits for this check. It is empty if the file does not load. */
    Optional<Settings> settings() {
        return loaded.join();
    }

    @Override
    public void run(Findings findings) {
        loaded.complete(findings.read(SUBJECT, "Correct it as docs/reference/configuration.md says", loader::get));
        settings().ifPresent(settings -> {
            findings.ok(
                    SUBJECT,
                    "It loads in the %s environment. Projects: %d. Networks with a node: %d"
                            .formatted(
                                    Environment.isLocal() ? "local" : "production",
                                    settings.projects().size(),
                                    settings.allNetworks().stream()
                                            .filter(AnyNetwork::hasNode)
                                            .count()));
            findings.run("settings", "Run it again", () -> makeBeans(findings));
        });
    }

    private void makeBeans(Findings findings) {
        // Beans that share a dependency fail in the same words.
        Set<String> problems = new LinkedHashSet<>();
        beans.getBeans(Object.class).stream()
                .filter(bean -> bean.getBeanClass().isAnnotationPresent(ChecksSettings.class))
                .sorted(Comparator.comparing(bean -> bean.getBeanClass().getName()))
                .forEach(bean -> {
                    try {
                        beans.getReference(bean, Object.class, beans.createCreationalContext(bean));
                    } catch (RuntimeException e) {
                        problems.add(findings.describe(e));
                    }
                });
        // SecretsCheck reports these.
        Stream.concat(Needs.of("secrets").stream(), Needs.of("optional-secrets").stream())
                .forEach(secret ->
                        problems.removeIf(problem -> problem.startsWith(Environment.variable(secret) + " is ")));
        problems.forEach(
                problem -> findings.fail("settings", problem, "The service cannot start until you correct it"));
    }
}
