package io.keystead.signing.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Pruning;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditRetentionTest extends ServiceTest {
    @Inject
    Settings settings;

    @Inject
    Pruning pruning;

    @Test
    void everyRecordPastItsRetentionGoesAndNoOther() {
        String key = UUID.randomUUID().toString();
        String insert = """
                insert into audit_record (key_id, kind, digest, signed_at)
                select ?, ?, '', now() - ?::interval from generate_series(1, ?::integer)""";
        sql(insert, key, "old", "401 days", "6000");
        sql(insert, key, "recent", "399 days", "1");

        new AuditRetention(settings, pruning).prune().await().indefinitely();

        Waiting.until(() -> assertThat(sql("select distinct kind from audit_record where key_id = ?", key))
                .containsExactly("recent"));
    }
}
