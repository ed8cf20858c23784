package io.keystead.auth.starknet;

import io.keystead.evm.InvalidValueException;
import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetSignInSettings;
import io.keystead.platform.errors.ApiException;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every project's templates, checked as the service starts and when the settings change. */
@Singleton
@ChecksSettings
@Startup
class Templates {
    private final Supplier<Map<String, List<Template>>> byProject;

    Templates(Settings settings) {
        byProject = settings.derive(projects -> compile(settings, projects));
    }

    private static Map<String, List<Template>> compile(Settings settings, List<Project> projects) {
        Map<String, List<Template>> byProject = new HashMap<>();
        for (Project project : projects) {
            StarknetSignInSettings signIn = project.starknet();
            if (signIn != null) {
                String chainId = settings.starknetNetwork(signIn.network()).chainId();
                byProject.put(
                        project.id(),
                        signIn.templates().stream()
                                .map(each -> compile(project, signIn, chainId, each))
                                .toList());
            }
        }
        return byProject;
    }

    Template named(Project project, String name) {
        List<Template> known = byProject.get().getOrDefault(project.id(), List.of());
        return known.stream()
                .filter(template -> template.settings.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> ApiException.invalid(
                        "template",
                        "is not one of the project's: "
                                + known.stream()
                                        .map(each -> each.settings.name())
                                        .toList()));
    }

    private static Template compile(
            Project project, StarknetSignInSettings signIn, String chainId, StarknetSignInSettings.Template template) {
        try {
            return new Template(signIn, chainId, template);
        } catch (InvalidValueException e) {
            throw new InvalidConfigException("The Starknet template %s of project %s cannot be used: %s"
                    .formatted(template.name(), project.id(), e.getMessage()));
        }
    }
}
