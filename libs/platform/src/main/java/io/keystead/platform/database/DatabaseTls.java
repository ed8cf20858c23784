package io.keystead.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.config.InvalidConfigException;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Turns {@code KEYSTEAD_DATABASE_CA} into {@code verify-full} for both Postgres drivers. Each has settings of its own,
 * and one that was forgotten would connect unchecked without a word.
 */
public final class DatabaseTls implements ConfigSourceFactory {
    /** Above the packaged defaults, and below the environment. */
    private static final int ORDINAL = 275;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        String authority = value(context, "keystead.database.ca");
        if (authority.isEmpty()) {
            return List.of();
        }
        String url = value(context, "keystead.database.url");
        requireUsable(authority, url);
        String parameters = (url.contains("?") ? "&" : "?") + "sslmode=verify-full&sslrootcert="
                + URLEncoder.encode(authority, UTF_8);
        Map<String, String> settings = Map.of(
                "quarkus.datasource.jdbc.url", "jdbc:${keystead.database.url}" + parameters,
                "quarkus.datasource.reactive.postgresql.ssl-mode", "verify-full",
                "quarkus.datasource.reactive.hostname-verification-algorithm", "HTTPS",
                "quarkus.datasource.reactive.trust-certificate-pem", "true",
                "quarkus.datasource.reactive.trust-certificate-pem.certs", authority);
        return List.of(new PropertiesConfigSource(settings, "KEYSTEAD_DATABASE_CA", ORDINAL));
    }

    /** Refuses an authority that cannot be used with this URL. An empty one is not used. */
    public static void requireUsable(String authority, String url) {
        InvalidConfigException.require(
                authority.isEmpty() || Files.isReadable(Path.of(authority)),
                "KEYSTEAD_DATABASE_CA names " + authority + ", which cannot be read");
        InvalidConfigException.require(
                authority.isEmpty() || !url.matches("(?i).*[?&]ssl.*"),
                "KEYSTEAD_DATABASE_URL must have no ssl parameter when KEYSTEAD_DATABASE_CA is set");
    }

    private static String value(ConfigSourceContext context, String name) {
        ConfigValue found = context.getValue(name);
        return found == null || found.getValue() == null ? "" : found.getValue().strip();
    }
}
