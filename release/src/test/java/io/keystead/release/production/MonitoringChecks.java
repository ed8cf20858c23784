package io.keystead.release.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.release.support.Http;
import io.keystead.release.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** The manual's list of metrics, and the alerts for work that goes on in the background. */
interface MonitoringChecks {
    Production run();

    Monitoring monitoring();

    @Test
    default void theManualListsEveryMetricThatIsServed() throws IOException {
        String manual = Files.readString(run().release.resolve("docs/operations/monitoring.md"));
        Pattern declared = Pattern.compile("# TYPE (keystead_\\w+?)(_max)? ");

        assertThat(run().pods.values().stream()
                        .map(pod -> Http.get(pod.url("metrics") + "/q/metrics").body())
                        .flatMap(served -> declared.matcher(served).results())
                        .map(type -> type.group(1)))
                .isNotEmpty()
                .allMatch(name -> manual.contains("`" + name + "`"));
    }

    /** The rows are those of work that has failed for hours, and whose next attempt is not due yet. */
    @Test
    default void theAlertsNoticeAFailingPayoutOverdueSupportJobsAndAFailingBackgroundJob() throws SQLException {
        Tools.require("prometheus");
        run().postgres.run("""
                insert into signing.payout
                    (id, project_id, wallet_id, wallet, network, server_key_id, sponsor, keys, digest, due_at, failing_since)
                select id, project_id, id, address, 'sepolia', id, false, '{}', '', now() + interval '1 h', now() - interval '1 h'
                from signing.wallet limit 1;
                with action as (
                    insert into auth.support_actions (project_id, action, actor, created_at)
                    values ('app', 'freeze', 'test', now() - interval '1 h') returning id)
                insert into auth.freezes select gen_random_uuid(), true, id, now() + interval '1 h' from action;
                insert into auth.account_changes (id, project_id, user_id, kind, state, abandon_funds, requested_by, effective_at, due_at)
                values (gen_random_uuid(), 'app', gen_random_uuid(), 'ERASURE', 'APPLYING', false, 'test',
                        now() - interval '2 h', now() + interval '1 h');
                revoke all on auth.support_mails from keystead_auth""");
        try {
            Awaitility.await().atMost(Duration.ofSeconds(45)).untilAsserted(() -> {
                assertThat(monitoring().pendingAlerts()).contains("KeysteadPayoutFailing");
                assertThat(monitoring()
                                .query("ALERTS{alertname='KeysteadSupportJobOverdue'}")
                                .findValuesAsText("kind"))
                        .containsExactlyInAnyOrder("freeze", "account_change");
                assertThat(monitoring()
                                .query("ALERTS{alertname='KeysteadJobFailing'}")
                                .findValuesAsText("task"))
                        .contains("Mailing about support jobs");
            });
        } finally {
            run().postgres.run("""
                    grant all on auth.support_mails to keystead_auth;
                    delete from signing.payout; delete from auth.freezes; delete from auth.account_changes""");
        }
    }
}
