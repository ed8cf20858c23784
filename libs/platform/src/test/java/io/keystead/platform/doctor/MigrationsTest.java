package io.keystead.platform.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.doctor.PostgresCheck.Schema;
import io.keystead.testbed.LocalPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationsTest {
    @Test
    void eachStateOfASchemaIsToldApart(@TempDir Path folder) throws IOException {
        try (LocalPostgres postgres = LocalPostgres.start()) {
            Files.writeString(folder.resolve("V1__first.sql"), "create table first (id int)");
            expect(flyway(postgres, folder), 0, Schema.EMPTY, "ok .*will apply 1 migrations.*");
            expect(flyway(postgres, folder), 3, Schema.UNKNOWN, "failure .*no record of migrations.*");

            flyway(postgres, folder).migrate();
            expect(flyway(postgres, folder), 1, Schema.CURRENT, "ok .*all of this release's migrations.*");

            Path second = Files.writeString(folder.resolve("V2__second.sql"), "create table second (id int)");
            expect(flyway(postgres, folder), 1, Schema.BEHIND, "warning .*will apply 1 migrations.*");

            flyway(postgres, folder).migrate();
            Files.delete(second);
            expect(flyway(postgres, folder), 2, Schema.CURRENT, "warning .*A later release.*");

            Files.writeString(second, "create table edited (id int)");
            expect(flyway(postgres, folder), 2, Schema.UNKNOWN, "failure .*2 \\(CHECKSUM_MISMATCH\\).*");
        }
    }

    private static Flyway flyway(LocalPostgres postgres, Path folder) {
        return Flyway.configure()
                .dataSource("jdbc:" + postgres.url(), LocalPostgres.USER, LocalPostgres.PASSWORD)
                .schemas("checked")
                .locations("filesystem:" + folder)
                .load();
    }

    private static void expect(Flyway flyway, int tables, Schema state, String line) {
        Findings findings = FindingsTest.findings(Duration.ofMinutes(1), Map.of());

        assertThat(Migrations.check(flyway, "checked", tables, findings)).isEqualTo(state);
        assertThat(FindingsTest.lines(findings)).singleElement().asString().matches(line);
    }
}
