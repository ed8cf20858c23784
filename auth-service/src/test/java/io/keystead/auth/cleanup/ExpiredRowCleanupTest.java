package io.keystead.auth.cleanup;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExpiredRowCleanupTest extends ServiceFixture {
    @Test
    void whatHasExpiredGoesAndTheRestStays() {
        Device live = signedIn();
        Device expired = signedIn();
        Device abandoned = device();
        String otherAddress = Device.newAddress();
        abandoned.askForCode(otherAddress);
        long abandonedId = signerId(abandoned);
        for (long signer : List.of(signerId(expired), abandonedId)) {
            sql("update credentials set expires_at = now() - interval '8 days' where signer_id = ?", signer);
            sql("update commitments set expires_at = now() - interval '2 hours' where signer_id = ?", signer);
            sql("update nonces set spent_at = now() - interval '6 minutes' where signer_id = ?", signer);
            sql("update signers set created_at = now() - interval '8 days' where id = ?", signer);
        }
        sql("update email_budgets set resets_at = now() - interval '1 second' where address = ?", otherAddress);
        sql(
                "insert into relayed_codes values ('old', ?, now() - interval '2 days'), ('new', ?, now())",
                address,
                address);

        sweep();

        String liveId = Long.toString(signerId(live));
        String expiredId = Long.toString(signerId(expired));
        for (String table : List.of("credentials", "commitments", "nonces")) {
            assertThat(sql("select signer_id from " + table))
                    .as(table)
                    .contains(liveId)
                    .doesNotContain(expiredId, Long.toString(abandonedId));
        }
        assertThat(sql("select id from signers"))
                .contains(liveId, expiredId)
                .doesNotContain(Long.toString(abandonedId));
        assertThat(sql("select address from email_budgets")).contains(address).doesNotContain(otherAddress);
        assertThat(sql("select encode(code_hash, 'escape') from relayed_codes where project_id = ?", address))
                .containsExactly("new");
        assertThat(Answer.to(expired.signed("ListWallets", "{}", 1)).code()).isEqualTo(7206);
        live.listWallets().ok();
    }
}
