package io.keystead.testbed;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a service needs in a {@code @QuarkusTest}: Postgres, Kafka, the configuration file and local settings.
 *
 * <p>Every part is injected into those fields of a test class that have its type, so a test may declare
 * {@code LocalKafka kafka;} or {@code Anvil anvil;}.
 */
public abstract class ServiceResource implements QuarkusTestResourceLifecycleManager {
    public static final String AUTH_CALLER_SECRET = "dev-auth-caller-secret-for-tests-only";
    public static final String AUTH_INDEXER_CALLER_SECRET = "dev-auth-indexer-caller-secret-for-tests-only";
    public static final String SIGNING_CALLER_SECRET = "dev-signing-caller-secret-for-tests-only";

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private @Nullable Path folder;

    /** Starts further parts, each handed to {@link #keep}. Runs before {@link #configYaml} and {@link #settings}. */
    protected void startParts() {}

    /** The projects and networks. */
    protected abstract String configYaml();

    /** Further settings in property form. They win over the common ones. */
    protected Map<String, String> settings() {
        return Map.of();
    }

    /** Closes the part when the tests end, and offers it for injection. */
    protected final <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
    }

    /** Writes a file that is deleted when the tests end. */
    protected final Path writeFile(String name, String content) {
        if (folder == null) {
            folder = Folders.temporary("service");
        }
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Map<String, String> start() {
        try {
            LocalPostgres postgres = keep(LocalPostgres.start());
            LocalKafka kafka = keep(LocalKafka.start());
            startParts();
            var settings = new HashMap<String, String>();
            settings.put("keystead.environment", "local");
            settings.put(
                    "keystead.config", writeFile("keystead.yaml", configYaml()).toString());
            settings.put("keystead.database.url", postgres.url());
            settings.put("keystead.database.user", LocalPostgres.USER);
            settings.put("keystead.database.password", LocalPostgres.PASSWORD);
            settings.put("keystead.auth.caller-secret", AUTH_CALLER_SECRET);
            settings.put("keystead.auth-indexer.caller-secret", AUTH_INDEXER_CALLER_SECRET);
            settings.put("keystead.signing.caller-secret", SIGNING_CALLER_SECRET);
            settings.put("kafka.bootstrap.servers", kafka.bootstrapServers());
            settings.put("quarkus.log.category.\"kafka\".level", "ERROR");
            settings.put("quarkus.log.category.\"org.apache.kafka\".level", "ERROR");
            settings.putAll(settings());
            return settings;
        } catch (RuntimeException e) {
            stop();
            throw e;
        }
    }

    @Override
    public void inject(TestInjector injector) {
        for (AutoCloseable part : parts) {
            injector.injectIntoFields(part, new TestInjector.MatchesType(part.getClass()));
        }
    }

    @Override
    public void stop() {
        var failure = new IllegalStateException("A part did not stop cleanly");
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                failure.addSuppressed(e);
            }
        }
        if (folder != null) {
            Folders.delete(folder);
        }
        if (failure.getSuppressed().length > 0) {
            throw failure;
        }
    }
}
