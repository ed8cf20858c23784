package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HeldTransactionsTest extends ServiceTest {

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aHeldTransactionTakesNoNonceAndLandsOnceAfterApproval(String mode) {
        TestWallet wallet = guarded();
        Payment held = wallet.quote(mode, payee, 7);
        assertThat(inParallel(8, i -> held.execute().ok().get("state").asText()))
                .containsOnly("held");
        wallet.pay(mode, Chain.newAddress(), 1).lands();
        assertThat(sql("select id from audit_record where txn_id = ?", held.id()))
                .isEmpty();

        vote(held, "APPROVE");

        held.lands();
        assertThat(chain.anvil().balance(payee)).isEqualTo(7);
        assertThat(sql("select approval_id from audit_record where txn_id = ? and not authorised", held.id()))
                .containsOnly(held.id());
    }

    @Test
    void itIsSimulatedAgainOnRelease() {
        TestWallet wallet = guarded();
        Payment held = wallet.pay("relayer", payee, 7);
        wallet.funded(BigInteger.ZERO);

        vote(held, "APPROVE");

        held.fails().refused(400, 7306, "INSUFFICIENT_BALANCE");
    }

    @Test
    void itIsJudgedAgainOnRelease() {
        Payment held = guarded().pay("native", payee, 7);
        around.trustlists().forbid(payee);

        vote(held, "APPROVE");

        held.fails().refused(400, 7306, "CALL_NOT_ALLOWED");
    }

    @Test
    void withTrustlistsDownEvenAnApprovedTransactionWaits() {
        TestWallet wallet = guarded();
        Payment held = wallet.pay("native", payee, 7);
        around.trustlists().down(true);

        vote(held, "APPROVE");
        wallet.quote("native", Chain.newAddress(), 1).execute().refused(503, 7307, "NETWORK_ERROR");
        Waiting.until(() -> assertThat(sql("select id from approval where id = ? and due_at > now()", held.id()))
                .hasSize(1));
        assertThat(sql("select id from audit_record where key_id = ?", wallet.id()))
                .isEmpty();

        around.trustlists().down(false);
        Waiting.until(() -> {
            sql("update approval set due_at = now() where id = ? and state = 'GRANTED'", held.id());
            assertThat(held.state()).isEqualTo("executed");
        });
    }

    @Test
    void aRejectedOrExpiredOneFailsAndItsLinkIsDead() {
        TestWallet wallet = guarded();
        Payment rejected = wallet.pay("native", payee, 7);
        Payment expired = wallet.pay("native", payee, 7);

        vote(rejected, "REJECT");
        sql("update ballot set expires_at = now() where approval_id = ?", expired.id());
        sql("update approval set deadline = now(), due_at = now() where id = ?", expired.id());

        assertThat(rejected.fails().refused(400, 7306, "APPROVAL_REFUSED").message())
                .contains("rejected");
        assertThat(expired.fails().refused(400, 7306, "APPROVAL_REFUSED").message())
                .contains("ran out of time");
        assertThat(Stream.of(rejected, expired)
                        .map(each -> cast(each, "APPROVE").status()))
                .containsOnly(404);
        assertThat(wallet.nonce()).isZero();
    }

    @Test
    void anApprovalCoversOnlyThePayloadThatWasShown() {
        Payment held = guarded().pay("native", payee, 7);
        sql("update txn set payload = replace(payload, '\"0x\"', '\"0x01\"') where id = ?", held.id());

        vote(held, "APPROVE");

        held.fails().refused(400, 7306, "CALL_NOT_ALLOWED");
    }

    @Test
    void safeCallsCannotBurnMoreThanTheDailyAllowanceInFees() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment first = wallet.pay("native", payee, 1);
        first.lands();
        sql("update txn set allowance_used = 1e17 - 1 where id = ? and allowance_used > 0", first.id());

        assertThat(wallet.pay("native", payee, 1).state()).isEqualTo("held");
        wallet.pay("relayer", payee, 1).lands();

        sql("update txn set queued_at = now() - interval '24 hours' where id = ?", first.id());
        wallet.pay("native", payee, 1).lands();
    }

    @Test
    void approvingOnlyAFeeDoesNotVouchForARecipientWhoIsNoLongerTrusted() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        Payment first = wallet.pay("native", Chain.newAddress(), 1);
        first.lands();
        sql("update txn set allowance_used = 1e17 where id = ?", first.id());
        Payment held = wallet.pay("native", payee, 1);
        around.trustlists().distrust(payee);

        vote(held, "APPROVE");

        held.fails().refused(400, 7306, "CALL_NOT_ALLOWED");
    }

    @Test
    void aFeeFarAboveTheApprovedOneIsNotPaid() {
        TestWallet wallet = guarded();
        Payment held = wallet.pay("native", payee, 7);
        chain.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(45)));
        Waiting.until(() -> assertThat(feeOf(wallet.quote("native", payee, 7))).isGreaterThan(4 * feeOf(held)));

        vote(held, "APPROVE");

        assertThat(held.fails().message()).contains("fee has risen");
    }

    @Test
    void aLockCancelsWhatWasAskedOfTheUsersOtherWalletsToo() {
        TestWallet wallet = guarded();
        TestWallet other = wallet.user().newWallet(chain);
        String takeover = other.call("SetGuardians", "guardians", List.of("thief@example.com"))
                .ok()
                .at("/approval/id")
                .asText();

        vote(wallet.pay("native", payee, 7), "LOCK");

        assertThat(other.call("GetApproval", "approvalId", takeover)
                        .ok()
                        .at("/approval/state")
                        .asText())
                .isEqualTo("cancelled");
    }

    @Test
    void aQuoteIsCalledExpiredOnlyOnceThatIsStored() {
        Payment quote = richWallet().quote("native", payee, 1);
        sql("update txn set expires_at = now() where id = ?", quote.id());

        quote.status().refused(400, 7309, "QUOTE_EXPIRED");

        assertThat(sql("select state from txn where id = ?", quote.id())).containsExactly("EXPIRED");
    }

    @Test
    void aCallThatTurnsIntoAGasGuzzlerAfterItsQuoteIsNotSent() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        chain.anvil().rpc("anvil_setCode", payee, "0x00");
        Payment quoted = wallet.quote("native", payee, 0, "0x01");
        // MLOAD at 1 MiB, which costs two million gas in memory.
        chain.anvil().rpc("anvil_setCode", payee, "0x621000005100");

        assertThat(quoted.executed().fails().message()).contains("far more gas");
        assertThat(wallet.balance()).isEqualTo(Chain.ETHER);
    }

    @Test
    void monitorRecordsTheVerdictAndGoesOnButNeverSignsWhatIsForbidden() {
        TestWallet wallet = richWallet();
        around.trustlists().distrust(payee);
        Payment unsafe = wallet.pay("native", payee, 7);
        unsafe.lands();
        assertThat(sql("select authorised from audit_record where txn_id = ?", unsafe.id()))
                .containsOnly("f");

        around.trustlists().forbid(payee);
        wallet.quote("native", payee, 7).execute().refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    @Test
    void anotherUsersApprovalIsNotFoundAndBadInputIsNamed() {
        TestWallet wallet = guarded();
        String id = wallet.pay("native", payee, 7).id();

        User.of("guarded").call("CancelApproval", Map.of("approvalId", id)).refused(404, 7202, "NOT_FOUND");
        wallet.call("ExportWallet", "publicKey", "0x04" + "11".repeat(64)).blames("publicKey");
        wallet.call("SetGuardians", "guardians", List.of("a@example.com", "b@example.com\r\nBcc: c"))
                .blames("guardians[1]");
        wallet.as(new User(new Caller("guarded", wallet.user().caller().userId(), "0xno-email", Scope.FULL, null)))
                .call("SetGuardians", "guardians", List.of())
                .blames("guardians");
        wallet.call("UnlockWallet").blames("walletId");
        wallet.as(wallet.user().scoped(new Scope(UUID.fromString(wallet.id()), null, null)))
                .call("SetGuardians", "guardians", List.of())
                .refused(401, 7007, "CALL_NOT_ALLOWED");
    }

    private static long feeOf(Payment payment) {
        return payment.quote().at("/feeOptions/0/value").asLong();
    }

    private TestWallet guarded() {
        around.trustlists().distrust(payee);
        return wallet("guarded").funded(Chain.ETHER);
    }

    private void vote(Payment held, String vote) {
        cast(held, vote).ok();
    }

    private Reply cast(Payment held, String vote) {
        String ballot =
                sql("select id from ballot where approval_id = ?", held.id()).get(0);
        return held.user().post("/internal/approvals/vote", Json.text(Map.of("id", ballot, "vote", vote)));
    }
}
