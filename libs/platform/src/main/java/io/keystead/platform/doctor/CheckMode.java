package io.keystead.platform.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.database.DatabaseTls;
import io.keystead.platform.framework.HttpFilters;
import io.quarkus.runtime.Quarkus;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * Starts Quarkus only as far as its clients, runs every {@link Check}, and ends the process.
 *
 * <p>The checks run in the first event that Quarkus sends to the application, which asks for HTTP filters. They never return
 * from it, so no startup observer, scheduled job, Kafka consumer or listener is started.
 */
final class CheckMode {
    /** System properties win over the environment. These stop what Quarkus would do to the database before that event. */
    private static final Map<String, String> OVERRIDES = Map.of(
            "quarkus.flyway.migrate-at-start", "false",
            "quarkus.flyway.clean-at-start", "false",
            "quarkus.flyway.repair-at-start", "false",
            "quarkus.flyway.baseline-at-start", "false",
            "quarkus.flyway.validate-at-start", "false",
            "quarkus.hibernate-orm.database.start-offline", "true",
            "quarkus.log.level", "OFF");

    private static volatile @Nullable Run run;

    private record Run(Findings findings, PrintStream out) {}

    private CheckMode() {}

    static void start(DoctorOptions options) {
        var started = new Run(new Findings(options, Redactor.of(System.getenv())), System.out);
        run = started;
        // Libraries quote their settings when they complain, so only findings are printed.
        var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        System.setOut(nowhere);
        System.setErr(nowhere);
        OVERRIDES.forEach(System::setProperty);
        checkDatabaseSettings(started.findings());
        try {
            Quarkus.run(null, (status, failure) -> endEarly(started, failure));
        } catch (RuntimeException | Error e) {
            endEarly(started, e);
        }
    }

    static void runChecks(@Observes @Priority(Integer.MIN_VALUE) HttpFilters first, @Any Instance<Check> checks) {
        Run current = run;
        if (current != null) {
            List<Check> ordered =
                    checks.stream().sorted(Comparator.comparing(Check::area)).toList();
            current.findings().inParallel(ordered, Check::run);
            end(current, ConfigProvider.getConfig().getValue("keystead.schema", String.class));
        }
    }

    /** Quarkus cannot start with these wrong. They are reported and then replaced, so that the other checks still run. */
    private static void checkDatabaseSettings(Findings findings) {
        Config given = new SmallRyeConfigBuilder().addDefaultSources().build();
        String url = value(given, "keystead.database.url");
        boolean usable = findings.run(
                "KEYSTEAD_DATABASE_CA",
                "Name the certificate authority's PEM file",
                () -> DatabaseTls.requireUsable(value(given, "keystead.database.ca"), url));
        if (!url.matches("postgresql://[^/@\\s]+/\\S+")) {
            findings.fail(
                    "KEYSTEAD_DATABASE_URL",
                    url.isEmpty() ? "It is not set" : "It is malformed",
                    "Set it to postgresql://HOST:PORT/DATABASE, with no user or password");
            usable = false;
        }
        if (value(given, "keystead.database.user").isEmpty()) {
            findings.fail("KEYSTEAD_DATABASE_USER", "It is not set", "Set it to the service's Postgres user");
            usable = false;
        }
        if (!usable) {
            System.setProperty("keystead.database.ca", "");
            System.setProperty("keystead.database.url", PostgresCheck.NO_DATABASE);
            System.setProperty("keystead.database.user", "nobody");
        }
    }

    private static String value(Config config, String name) {
        return config.getOptionalValue(name, String.class).orElse("").strip();
    }

    private static void endEarly(Run current, @Nullable Throwable failure) {
        Findings findings = current.findings();
        findings.fail(
                "environment",
                "The service cannot start, so nothing more was checked: "
                        + (failure == null ? "Quarkus gave no cause" : findings.describe(failure)),
                "Correct that setting");
        end(current, value(new SmallRyeConfigBuilder().addDefaultSources().build(), "keystead.schema"));
    }

    /** It halts, since a shutdown would wait for the start that it interrupts. */
    private static void end(Run current, String service) {
        current.findings().print(service, current.out());
        Runtime.getRuntime().halt(current.findings().hasFailure() ? 1 : 0);
    }
}
