package io.keystead.platform.http;

import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the project that a public request is made for. */
@Singleton
public class AccessKeys {
    public static final String HEADER = "X-Access-Key";

    private final Supplier<Map<String, Project>> projects;

    AccessKeys(Settings settings) {
        // Access keys are publishable, so an ordinary lookup gives nothing away.
        projects = settings.derive(all -> all.stream()
                .flatMap(project -> project.accessKeys().map(key -> Map.entry(key, project)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public Optional<Project> find(RoutingContext context) {
        return Optional.ofNullable(context.request().getHeader(HEADER))
                .map(String::strip)
                .map(projects.get()::get);
    }

    public Project require(RoutingContext context) {
        return find(context)
                .orElseThrow(() -> context.request().getHeader(HEADER) == null
                        ? new ApiException(ErrorCode.UNAUTHORIZED, Reason.AUTH_REQUIRED, HEADER + " is required")
                                .with("field", HEADER)
                        : new ApiException(
                                        ErrorCode.UNAUTHORIZED,
                                        Reason.AUTH_FAILED,
                                        HEADER + " is not the access key of a project")
                                .with("field", HEADER));
    }
}
