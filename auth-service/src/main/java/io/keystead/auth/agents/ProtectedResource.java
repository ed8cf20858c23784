package io.keystead.auth.agents;

import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The MCP endpoint as OAuth sees it: one resource for each project that has connectors turned on. {@code ?project=ID} names
 * one, and the bare URL is that of the first such project in the settings.
 */
@Singleton
public class ProtectedResource {
    public static final String METADATA_PATH = "/.well-known/oauth-protected-resource" + AgentEndpoint.PATH;

    private static final Pattern INDICATOR =
            Pattern.compile("(https?://[^/?#]+)([^?#]*?)/?(?:\\?project=([\\w-]+))?", Pattern.CASE_INSENSITIVE);

    private final Settings settings;

    ProtectedResource(Settings settings) {
        this.settings = settings;
    }

    public String url() {
        return PublicUrl.of(settings) + AgentEndpoint.PATH;
    }

    public Optional<Project> defaultProject() {
        return settings.projects().stream()
                .filter(project -> project.connectors().enabled())
                .findFirst();
    }

    public Optional<Project> project(String id) {
        return settings.project(id).filter(project -> project.connectors().enabled());
    }

    /** The project of a request to the endpoint or to its metadata. */
    public Optional<Project> projectOf(RoutingContext context) {
        return namedBy(context).map(this::project).orElseGet(this::defaultProject);
    }

    /** The project of a resource indicator (RFC 8707). The host's letter case, a default port and a last slash do not count. */
    public Optional<Project> projectAt(String indicator) {
        Matcher parts = INDICATOR.matcher(indicator.strip());
        Matcher own = INDICATOR.matcher(url());
        if (!parts.matches()
                || !own.matches()
                || !withoutDefaultPort(parts.group(1)).equalsIgnoreCase(withoutDefaultPort(own.group(1)))
                || !parts.group(2).equals(own.group(2))) {
            return Optional.empty();
        }
        return parts.group(3) == null ? defaultProject() : project(parts.group(3));
    }

    /** The query that names the request's project, safe for a header. A mistyped id never becomes the bare URL. */
    public static String queryOf(RoutingContext context) {
        return namedBy(context)
                .map(id -> "?project=" + (id.matches("[\\w-]{1,64}") ? id : "%3F"))
                .orElse("");
    }

    private static Optional<String> namedBy(RoutingContext context) {
        try {
            return Optional.ofNullable(context.request().params(true).get("project"));
        } catch (IllegalArgumentException malformed) {
            throw ApiException.invalid("query", "has a malformed percent escape");
        }
    }

    private static String withoutDefaultPort(String origin) {
        return origin.replaceFirst("(?i)^(https://.*):443$|^(http://.*):80$", "$1$2");
    }
}
