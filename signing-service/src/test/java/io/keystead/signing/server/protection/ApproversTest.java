package io.keystead.signing.server.protection;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServerKey;
import io.keystead.signing.support.ServerWallet;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ApproversTest extends ServiceTest {
    private final ServerKey key = ServerKey.of("guarded");
    private ServerWallet wallet;

    @BeforeEach
    void makeATreasury() {
        sql("update approval set created_at = now() - interval '2 hours' where project_id = 'guarded'");
        around.trustlists().distrust(payee);
        wallet = ServerWallet.create(key, chain).funded(100);
    }

    @Test
    void aPaymentToAStrangerWaitsForTheProjectsApprovers() {
        Reply payment = wallet.pay(payee, 7);
        String id = wallet.reaches(payment, "held").get("id").asText();
        assertThat(sql("select email from ballot where approval_id = ?", id)).containsExactly("approver@example.com");
        assertThat(key.get("/v1/approvals/" + id).ok().get("state").asText()).isEqualTo("pending");
        assertThat(ServerKey.of("sponsored").get("/v1/approvals/" + id).status())
                .isEqualTo(404);

        vote(id, "APPROVE").ok();

        wallet.reaches(payment, "executed");
        assertThat(chain.tokens(payee)).isEqualTo(7);
    }

    @Test
    void aHeldPaymentAndItsRejectionNameTheApprovers() {
        Reply payment = wallet.pay(payee, 7);
        assertThat(payment.ok().get("waiting_for").asText()).contains("the wallet's approvers");

        vote(payment.ok().get("id").asText(), "REJECT").ok();

        assertThat(wallet.reaches(payment, "failed").at("/failure/message").asText())
                .startsWith("The approvers rejected");
    }

    @Test
    void theLinkOfSomeoneWhoIsNoLongerAnApproverIsDead() {
        String id = wallet.pay(payee, 7).ok().get("id").asText();
        sql("update ballot set email = 'former@example.com' where approval_id = ?", id);

        assertThat(vote(id, "APPROVE").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"approver@example.com, used", "former@example.com, cancelled"})
    void aChangeGoesThroughByWaitingOnlyIfAnApproverCouldHaveRejectedIt(String asked, String outcome) {
        String id = key.call("POST", wallet.path("/sweep_destination"), null)
                .ok()
                .get("id")
                .asText();
        sql("update ballot set email = ?, mailed = true where approval_id = ?", asked, id);

        sql("update approval set deadline = now(), due_at = now() where id = ?", id);

        Waiting.until(() -> assertThat(approvalState(id)).isEqualTo(outcome));
        assertThat(key.get("/v1/sweep_destinations")
                        .ok()
                        .findValuesAsText("wallet_id")
                        .contains(wallet.id()))
                .isEqualTo(outcome.equals("used"));
        key.call("DELETE", wallet.path("/sweep_destination"), null).ok();
    }

    @Test
    void revokingAKeyCancelsItsWorkAndNoOtherKeys() {
        ServerKey leaked = ServerKey.of("guarded");
        Reply stolen = wallet.as(leaked).pay(payee, 7);
        Reply honest = wallet.pay(payee, 8);
        String change = leaked.call("POST", wallet.path("/sweep_destination"), null)
                .ok()
                .get("id")
                .asText();

        assertThat(leaked.revoke().get("cancelled").asInt()).isEqualTo(2);

        wallet.reaches(stolen, "failed");
        wallet.reaches(honest, "held");
        assertThat(approvalState(change)).isEqualTo("cancelled");
        wallet.as(leaked).pay(Chain.newAddress(), 1).refused(401, 7207, "AUTH_REQUIRED");
    }

    @Test
    void aLockStopsThatWalletAloneUntilTheApproversLiftIt() {
        ServerWallet other = ServerWallet.create(key, chain).funded(100);
        String friend = Chain.newAddress();
        Reply held = wallet.pay(payee, 7);

        vote(held.ok().get("id").asText(), "LOCK").ok();

        wallet.reaches(held, "failed");
        wallet.pay(friend, 1).refused(401, 7007, "WALLET_LOCKED");
        other.reaches(other.pay(friend, 1), "executed");
        String unlock =
                key.call("POST", wallet.path("/unlock"), null).ok().get("id").asText();
        vote(unlock, "APPROVE").ok();
        Waiting.until(() -> assertThat(approvalState(unlock)).isEqualTo("used"));
        wallet.reaches(wallet.pay(friend, 1), "executed");
    }

    @Test
    void withNoApproversNothingIsLoosenedByWaiting() {
        ServerWallet unwatched = ServerWallet.create(ServerKey.of("thrifty"), chain);

        unwatched
                .key()
                .call("POST", unwatched.path("/sweep_destination"), null)
                .refused(401, 7007, "GUARDIAN_REQUIRED");
    }

    @Test
    void removingASweepDestinationAlsoCancelsTheRequestForIt() {
        String asked = key.call("POST", wallet.path("/sweep_destination"), null)
                .ok()
                .get("id")
                .asText();

        key.call("DELETE", wallet.path("/sweep_destination"), null).ok();

        assertThat(approvalState(asked)).isEqualTo("cancelled");
    }

    private Reply vote(String approval, String vote) {
        return Guardian.vote(User.of("guarded"), linkOf(approval), vote);
    }
}
