package io.keystead.signing.limits;

import static io.keystead.evm.InvalidValueException.within;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The market rises after the quote. A higher fee is reserved before it is signed for, and no limit is passed. */
@QuarkusTest
class RisingFeesTest extends ServiceTest {
    private static final BigInteger USER_BUDGET = new BigInteger("4000000000000000");
    private static final BigInteger ALLOWANCE = new BigInteger("100000000000000000");

    @Test
    void aSponsoredPaymentReservesTheHigherFeeAndIsChargedWhatItCost() {
        TestWallet wallet = wallet("thrifty");
        Payment payment = wallet.quote("relayer", payee, 0);
        raiseBaseFee(6);

        payment.executed().lands();

        assertThat(column("fee_reserved", payment)).isGreaterThan(column("quote::json ->> 'sponsorCost'", payment));
        assertThat(sponsored(wallet)).isEqualTo(feePaid(payment)).isLessThanOrEqualTo(USER_BUDGET);
    }

    @Test
    void aSponsoredPaymentThatTheBudgetNoLongerCoversFailsUnsigned() {
        TestWallet wallet = wallet("thrifty");
        Payment payment = wallet.quote("relayer", payee, 0);
        raiseBaseFee(45);

        payment.executed().fails().refused(400, 7306, "PAYMASTER_ERROR");

        assertThat(sponsored(wallet)).isZero();
        assertThat(sql("select id from audit_record where txn_id = ?", payment.id()))
                .isEmpty();
    }

    @Test
    void aRelayerBidsNoMoreThanTheBudgetAndThePaymentWaitsForTheMarket() {
        TestWallet wallet = wallet("thrifty");
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 0);
        payment.reaches("sent");

        raiseBaseFee(45);
        awaitLastBid(payment);

        assertThat(highestBid(payment)).isLessThanOrEqualTo(sponsored(wallet)).isGreaterThan(USER_BUDGET.shiftRight(1));
        assertThat(sponsored(wallet)).isLessThanOrEqualTo(USER_BUDGET);
        Waiting.until(() ->
                assertThat(payment.status().ok().get("waitingFor").asText()).contains("sponsor budget is spent"));
        calm();
        payment.lands();
        assertThat(sponsored(wallet)).isEqualTo(feePaid(payment));
    }

    @Test
    void anOrderThatItsBudgetCannotRaiseDoesNotHoldUpAnotherUsersOrder() {
        Chain deep = around.deep();
        deep.automine(false);
        TestWallet poor = User.of("sponsored").newWallet(deep);
        Payment stuck = poor.pay("relayer", payee, 0);
        stuck.reaches("sent");
        sql(
                "update sponsor_spending set amount = 1e20 where user_id = ?",
                poor.user().caller().userId().toString());
        deep.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(200)));

        Payment other = User.of("sponsored").newWallet(deep).pay("relayer", payee, 0);

        Waiting.until(() -> {
            deep.baseFee(Chain.GWEI.multiply(BigInteger.valueOf(200)));
            assertThat(other.state()).isEqualTo("executed");
        });
        assertThat(stuck.state()).isIn("queued", "sent");
        assertThat(sponsored(poor)).isLessThanOrEqualTo(BigInteger.TEN.pow(20));
    }

    @Test
    void aWalletBidsNoMoreThanWhatIsLeftOfItsFeeAllowance() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        BigInteger left = leaveOfAllowance(wallet, Chain.GWEI.multiply(BigInteger.valueOf(300_000)));
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        payment.reaches("sent");

        raiseBaseFee(45);
        awaitLastBid(payment);

        assertThat(highestBid(payment)).isLessThanOrEqualTo(left).isGreaterThan(left.shiftRight(1));
        calm();
        payment.lands();
        assertThat(column("allowance_used", payment)).isEqualTo(feePaid(payment));
    }

    @Test
    void aPaymentThatTheFeeAllowanceNoLongerCoversFailsUnsigned() {
        TestWallet wallet = wallet("guarded").funded(Chain.ETHER);
        leaveOfAllowance(wallet, Chain.GWEI.multiply(BigInteger.valueOf(300_000)));
        Payment payment = wallet.quote("native", payee, 1);
        raiseBaseFee(45);

        assertThat(payment.executed().fails().message()).contains("fee has risen");

        assertThat(column("allowance_used", payment)).isZero();
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aSessionPaysAHigherFeeOnlyWithinItsLimit() {
        TestWallet wallet = richWallet();
        TestWallet app = wallet.session("0xsession", payee, "600000000000000");
        String session = app.user().caller().scope().sessionId().toString();
        Payment within = app.quote("native", payee, 1);
        Payment beyond = app.quote("native", payee, 1);

        raiseBaseFee(8);
        within.executed().lands();
        raiseBaseFee(45);

        assertThat(beyond.executed().fails().message()).contains("fee has risen");
        assertThat(new BigInteger(sql("select sum(amount) from session_charge where session_id = ?", session)
                        .get(0)))
                .isEqualTo(Chain.ETHER.subtract(wallet.balance()));
    }

    @Test
    void aWalletPaysItsRelayerNoMoreThanTheQuotedFee() {
        TestWallet wallet = wallet("unsponsored").funded(Chain.ETHER);
        Payment payment = wallet.quote("relayer", payee, 1);
        raiseBaseFee(45);

        payment.executed().lands();

        var quoted = new BigInteger(payment.quote().at("/feeOptions/0/value").asText());
        assertThat(Chain.ETHER.subtract(wallet.balance())).isEqualTo(quoted.add(BigInteger.ONE));
    }

    /** Returns once the service quotes at the new price. */
    private void raiseBaseFee(long gwei) {
        BigInteger baseFee = Chain.GWEI.multiply(BigInteger.valueOf(gwei));
        chain.baseFee(baseFee);
        TestWallet observer = richWallet();
        Waiting.until(() -> assertThat(new BigInteger(observer.quote("native", payee, 1)
                        .quote()
                        .at("/feeOptions/0/value")
                        .asText()))
                .isGreaterThan(baseFee.multiply(BigInteger.valueOf(21_000))));
    }

    private void calm() {
        chain.baseFee(Chain.GWEI);
        chain.automine(true);
        chain.anvil().rpc("anvil_setIntervalMining", 1);
    }

    /** Waits for a replacement, and then for three more periods in which another could have been signed. */
    private void awaitLastBid(Payment payment) {
        Waiting.until(() -> assertThat(sql("select 1 from txn where id = ? and fee_reserved is not null", payment.id()))
                .isNotEmpty());
        await().pollDelay(Duration.ofMillis(800)).until(() -> payment.state().equals("sent"));
    }

    private BigInteger highestBid(Payment payment) {
        JsonNode entry = Json.readTrusted(
                sql("select body from slot where txn_id = ?", payment.id()).get(0), JsonNode.class);
        BigInteger gasLimit = Json.readTrusted(entry.get("draft").asText(), JsonNode.class)
                .get("gasLimit")
                .bigIntegerValue();
        return entry.get("attempts")
                .valueStream()
                .map(attempt -> attempt.at("/price/max").bigIntegerValue())
                .reduce(BigInteger::max)
                .orElseThrow()
                .multiply(gasLimit);
    }

    private BigInteger leaveOfAllowance(TestWallet wallet, BigInteger left) {
        Payment earlier = wallet.pay("native", Chain.newAddress(), 1);
        earlier.lands();
        sql(
                "update txn set allowance_used = ? where id = ?",
                ALLOWANCE.subtract(left).toString(),
                earlier.id());
        return left;
    }

    private BigInteger sponsored(TestWallet wallet) {
        return new BigInteger(sql(
                        "select sum(amount) from sponsor_spending where user_id = ?",
                        wallet.user().caller().userId().toString())
                .get(0));
    }

    private BigInteger feePaid(Payment payment) {
        return column("progress::json ->> 'feePaid'", payment);
    }

    private BigInteger column(String expression, Payment payment) {
        return new BigInteger(sql("select " + expression + " from txn where id = ?", payment.id())
                .get(0));
    }
}
