package io.keystead.platform.config;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Set;

/** Reads and checks the settings as the service starts, and again when their file changes. */
@Singleton
public class SettingsLoader {
    private static final Set<String> LOCAL_STACK_ACCESS_KEYS = Set.of("dev-access-key", "guarded-access-key");

    private final SettingsReloader reloader =
            new SettingsReloader(Path.of(Environment.required("keystead.config")), file -> {
                if (!Environment.isLocal()) {
                    requireFitForProduction(file);
                }
            });

    @Produces
    @Singleton
    @Startup(1)
    Settings settings() {
        return reloader.settings();
    }

    void measure(@Observes StartupEvent startup, MeterRegistry metrics) {
        metrics.gauge("keystead.settings.refused", reloader, each -> each.isRefused() ? 1 : 0);
        metrics.gauge("keystead.settings.awaiting.restart", reloader, SettingsReloader::awaitingRestart);
    }

    /** It returns nothing, and so runs on a worker thread. */
    @Scheduled(identity = "Reading the settings", every = "1s", concurrentExecution = SKIP)
    void poll() {
        reloader.poll();
    }

    static void requireFitForProduction(SettingsFile settings) {
        for (Project project : settings.projects()) {
            InvalidConfigException.require(
                    project.accessKeys().noneMatch(LOCAL_STACK_ACCESS_KEYS::contains),
                    "project " + project.id() + " has a development accessKey, which production refuses");
            Secret adminToken = project.trustlists().adminToken();
            if (adminToken != null) {
                Environment.requireStrong("trustlists.adminToken of project " + project.id(), adminToken);
            }
        }
    }
}
