package io.keystead.auth;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.testbed.Folders;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** What every service's database settings must allow, shown on this one. */
@QuarkusTest
class DatabaseTest extends ServiceFixture {
    @Inject
    Flyway flyway;

    @Inject
    Pool pool;

    @Test
    void aReleaseStillStartsAfterALaterOneHasMigrated() {
        sql(
                "insert into flyway_schema_history values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'later', now(), 0, true)");
        try {
            assertThat(flyway.migrate().success).isTrue();
        } finally {
            sql("delete from flyway_schema_history where version = '9999'");
        }
    }

    @Test
    void thePoolHasItsTimeLimits() {
        assertThat(Sql.list(pool, "show statement_timeout", row -> row.getString(0))
                        .await()
                        .atMost(PATIENCE))
                .containsExactly("40s");
    }

    @Test
    void afterARestoreNoCredentialOrCodeOfTheBackupWorks() throws IOException {
        Device signedIn = signedIn();
        Device halfway = device();
        Device.Code code = halfway.askForCode(Device.newAddress());

        sql(Files.readString(Folders.repositoryRoot().resolve("deploy/after-restore/auth.sql")));

        signedIn.listWallets().refused(ErrorCode.UNAUTHORIZED);
        assertThat(halfway.call("CompleteAuth", code.answer()).status()).isBetween(400, 499);
        signedIn().listWallets().ok();
    }
}
