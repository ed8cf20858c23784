package io.keystead.platform.config;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Set;

/** Reads and checks the settings once, as the service starts. */
public class SettingsLoader {
    private static final Set<String> LOCAL_STACK_ACCESS_KEYS = Set.of("dev-access-key", "guarded-access-key");

    @Produces
    @Singleton
    @Startup(1)
    Settings settings() {
        Settings settings = YamlFile.read(Path.of(Environment.required("keystead.config")), Settings.class);
        if (!Environment.isLocal()) {
            requireFitForProduction(settings);
        }
        return settings;
    }

    static void requireFitForProduction(Settings settings) {
        for (Project project : settings.projects()) {
            InvalidConfigException.require(
                    !LOCAL_STACK_ACCESS_KEYS.contains(project.accessKey()),
                    "project " + project.id() + " has a development accessKey, which production refuses");
            Secret adminToken = project.trustlists().adminToken();
            if (adminToken != null) {
                Environment.requireStrong("trustlists.adminToken of project " + project.id(), adminToken);
            }
        }
    }
}
