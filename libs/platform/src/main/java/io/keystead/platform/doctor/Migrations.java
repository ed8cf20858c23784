package io.keystead.platform.doctor;

import io.keystead.platform.doctor.PostgresCheck.Schema;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.output.ValidateResult;

/** Says what Flyway would do to a schema at the service's start. */
final class Migrations {
    private Migrations() {}

    static Schema check(Flyway flyway, String schema, int tables, Findings findings) {
        String subject = "schema " + schema;
        MigrationInfoService info = flyway.info();
        int pending = info.pending().length;
        if (info.applied().length == 0) {
            if (tables > 0) {
                findings.fail(
                        subject,
                        "It has tables but no record of migrations, so Flyway refuses it",
                        "Restore flyway_schema_history with the rest of the backup, or use an empty schema");
                return Schema.UNKNOWN;
            }
            findings.ok(subject, "It is empty. The first start will apply " + pending + " migrations");
            return Schema.EMPTY;
        }
        // A start validates in the same way before it migrates.
        ValidateResult validated = Flyway.configure()
                .configuration(flyway.getConfiguration())
                .ignoreMigrationPatterns("*:pending", "*:future")
                .load()
                .validateWithResult();
        if (!validated.validationSuccessful) {
            findings.fail(
                    subject,
                    "Its record of migrations differs from this release's, so the service cannot start: "
                            + validated.invalidMigrations.stream()
                                    .limit(5)
                                    .map(invalid -> invalid.version + " (" + invalid.errorDetails.errorCode + ")")
                                    .collect(Collectors.joining(", ")),
                    "Run an unmodified release, or restore the schema from a backup");
            return Schema.UNKNOWN;
        }
        if (pending > 0) {
            findings.warn(
                    subject,
                    "The next start will apply " + pending + " migrations, which cannot be undone",
                    "Back up the database, and read the upgrade steps in CHANGELOG.md");
            return Schema.BEHIND;
        }
        if (Stream.of(info.applied()).anyMatch(applied -> applied.getState() == MigrationState.FUTURE_SUCCESS)) {
            findings.warn(
                    subject,
                    "A later release has migrated it. This one still starts on it",
                    "If you are not rolling back, use the later release");
        } else {
            findings.ok(subject, "It has all of this release's migrations");
        }
        return Schema.CURRENT;
    }
}
