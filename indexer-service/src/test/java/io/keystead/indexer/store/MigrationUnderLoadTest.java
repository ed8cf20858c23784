package io.keystead.indexer.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.database.MigrationLocks;
import io.keystead.testbed.LocalPostgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;

class MigrationUnderLoadTest {
    private static final String LAST_OF_FIRST_RELEASE = "3";

    /** The earlier release writes a block's balances and then its checkpoint, and V4 alters those in the other order. */
    @Test
    void aMigrationDoesNotDeadlockWithAFollowerOfTheEarlierRelease() throws Exception {
        try (LocalPostgres postgres = LocalPostgres.start();
                Connection follower = DriverManager.getConnection(postgres.jdbcUrl());
                Statement block = follower.createStatement()) {
            flyway(postgres).target(LAST_OF_FIRST_RELEASE).load().migrate();
            follower.setAutoCommit(false);
            block.execute("delete from balances");

            var migration = CompletableFuture.supplyAsync(() ->
                    flyway(postgres).callbacks(new MigrationLocks()).load().migrate());
            while (!migration.isDone() && !isWaitedFor(block)) {
                Thread.sleep(10);
            }
            block.execute("delete from checkpoints");
            follower.commit();

            assertThat(migration.join().migrationsExecuted).isPositive();
        }
    }

    private static FluentConfiguration flyway(LocalPostgres postgres) {
        return Flyway.configure()
                .dataSource(postgres.jdbcUrl(), LocalPostgres.USER, LocalPostgres.PASSWORD)
                .locations("db/outbox", "db/migration");
    }

    private static boolean isWaitedFor(Statement statement) throws SQLException {
        try (ResultSet waiting =
                statement.executeQuery("select from pg_locks where relation = 'balances'::regclass and not granted")) {
            return waiting.next();
        }
    }
}
