package io.keystead.indexer.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.indexer.api.IndexerResourceSetup;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class HistoryRetentionTest {
    @Inject
    Settings settings;

    @Inject
    Pruning pruning;

    @Inject
    Pool database;

    @Test
    void everyTransferPastItsRetentionGoesAndNoOther() {
        database.query("""
                insert into cursors values ('aged', true, 0, 6002, null, 6002);
                insert into transfers
                select n, extract(epoch from now()) - 86400 * case when n <= 6000 then 366 else 364 end,
                       0, 0, 0, 20, 'aged', '', '', '', null, null, 0, 1
                from generate_series(1, 6002) n""").executeAndAwait();

        new HistoryRetention(settings, pruning).prune().await().indefinitely();

        await().untilAsserted(() -> assertThat(Sql.list(
                                database,
                                "select block_number from transfers where network = 'aged' order by 1 limit 3",
                                row -> row.getLong(0))
                        .await()
                        .indefinitely())
                .containsExactly(6001L, 6002L));
    }
}
