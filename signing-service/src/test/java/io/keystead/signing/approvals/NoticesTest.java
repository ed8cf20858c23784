package io.keystead.signing.approvals;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticesTest extends ServiceTest {
    @Inject
    Notices notices;

    @Test
    void aNoticeIsAnnouncedAgainUntilItIsMailed() {
        TestWallet wallet = wallet("guarded");
        String approval = wallet.call("SetGuardians", "guardians", List.of("new@example.com"))
                .ok()
                .at("/approval/id")
                .asText();
        Guardian.vote(wallet.user(), linkOf(approval), "LOCK").ok();

        sql(
                "update notice set due_at = now(), created_at = now() - interval '5 minutes' where approval_id = ?",
                approval);
        notices.remind().await().atMost(Duration.ofSeconds(30));

        Waiting.until(() -> assertThat(events("keystead.approvals", wallet.id()))
                .anyMatch(event -> event.get("type").asText().endsWith("approval.unannounced")
                        && event.at("/data/state").asText().equals("cancelled")));
        assertThat(sql("select due_at > now() + interval '4 minutes' from notice where approval_id = ?", approval))
                .containsExactly("t");
        JsonNode notice = ask(wallet, "announcement", approval).at("/notices/0");
        assertThat(notice.get("kind").asText()).isEqualToIgnoringCase("locked");

        ask(wallet, "notice-mailed", notice.get("id").asText());
        assertThat(ask(wallet, "announcement", approval).get("notices")).isEmpty();
    }

    private static JsonNode ask(TestWallet wallet, String route, String id) {
        return wallet.user()
                .post("/internal/approvals/" + route, Json.text(Map.of("id", id)))
                .ok();
    }
}
