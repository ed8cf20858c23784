package io.keystead.release.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.devstack.Service;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.LocalPgBouncer;
import java.time.Duration;
import java.util.Locale;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** The production services reach Postgres through PgBouncer in session mode, and so have migrated, signed in and sent through it. */
interface PoolerChecks {
    Production run();

    @Test
    default void everyServiceWorksThroughPgBouncerAndTheIndexHasOneWriter() throws Exception {
        assumeTrue(LocalPgBouncer.isInstalled());
        for (Service service : Service.values()) {
            assertThat(run().pooler.log())
                    .contains("user=keystead_" + service.name().toLowerCase(Locale.ROOT));
        }
        long head = Long.decode(run().chain.rpc("eth_blockNumber").asText());

        Awaitility.await()
                .atMost(Duration.ofSeconds(45))
                .untilAsserted(() -> assertThat(
                                run().postgres.run("select network from indexer.cursors where block_number >= " + head))
                        .hasSize(1));
        assertThat(run().postgres.run("""
                        select application_name from pg_locks join pg_stat_activity using (pid)
                        where locktype = 'advisory' and classid = 'indexer.cursors'::regclass""")).containsExactly("indexer-service follower");
    }

    @Test
    default void aServiceDoesNotStartBehindPgBouncerInTransactionMode() throws Exception {
        assumeTrue(LocalPgBouncer.isInstalled());
        try (LocalPgBouncer pooler = run().postgres.pooler("transaction")) {
            ChildProcess indexer = run().launchChanged(
                            Service.INDEXER, "transaction-mode", variables -> ExamplePostgres.use(pooler, variables));

            assertThat(indexer.awaitExit(Duration.ofMinutes(2))).isNotZero();
            assertThat(indexer.output()).contains("Use session mode, or connect to Postgres directly");
        }
    }
}
