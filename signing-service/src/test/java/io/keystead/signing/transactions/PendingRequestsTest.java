package io.keystead.signing.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PendingRequestsTest extends ServiceTest {

    @Test
    void theStatusShowsTheNonceEveryHashAndTheFee() {
        TestWallet wallet = richWallet();
        wallet.pay("native", payee, 1).lands();
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        JsonNode first = chain.awaitPooled(wallet.address());
        JsonNode pending = payment.status().ok();
        assertThat(pending.get("nonce").asLong()).isEqualTo(1);
        assertThat(pending.get("sender").asText()).isEqualTo(wallet.address());
        assertThat(pending.get("waitingFor").asText()).contains("waiting for a block");
        assertThat(pending.at("/fee/max").asText())
                .isEqualTo(Chain.number(first.get("gas"))
                        .multiply(Chain.number(first.get("maxFeePerGas")))
                        .toString());

        ask("SpeedUpTransaction", payment).ok();

        Waiting.until(() ->
                assertThat(chain.awaitPooled(wallet.address()).get("hash")).isNotEqualTo(first.get("hash")));
        JsonNode second = chain.awaitPooled(wallet.address());
        assertThat(Chain.number(second.get("maxFeePerGas")).shiftLeft(2))
                .isGreaterThan(Chain.number(first.get("maxFeePerGas"))
                        .multiply(BigInteger.valueOf(5))
                        .subtract(BigInteger.TEN));
        BigInteger before = wallet.balance();
        chain.anvil().mine(1);
        JsonNode executed = payment.reaches("executed");
        assertThat(executed.get("hashes")).containsExactly(first.get("hash"), second.get("hash"));
        assertThat(executed.at("/fee/paid").asText())
                .isEqualTo(before.subtract(wallet.balance())
                        .subtract(BigInteger.ONE)
                        .toString());
        assertThat(ask("SpeedUpTransaction", payment).blames("txnId").status()).isEqualTo(409);
        assertThat(ask("CancelTransaction", payment).blames("txnId").status()).isEqualTo(409);
    }

    @Test
    void aSentPaymentIsCancelledByANoOpAndThoseBehindItGoOn() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment unwanted = wallet.pay("native", payee, 1);
        Payment behind = wallet.pay("native", payee, 10);
        behind.reaches("sent");

        JsonNode answer = ask("CancelTransaction", unwanted).ok();

        assertThat(answer.get("status").asText()).isEqualTo("pending");
        assertThat(answer.get("cancelRequested").asBoolean()).isTrue();
        Waiting.until(
                () -> assertThat(chain.awaitPooled(wallet.address()).get("to").asText())
                        .isEqualToIgnoringCase(wallet.address()));
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(behind.state()).isEqualTo("executed");
        });
        assertThat(unwanted.fails().message()).contains("cancelled");
        assertThat(ask("CancelTransaction", unwanted).ok().get("status").asText())
                .isEqualTo("cancelled");
        assertThat(chain.wei(payee)).isEqualTo(10);
    }

    @Test
    void aPaymentThatIsMinedBeforeItsNoOpIsReportedAsExecuted() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());
        chain.proxy().intercept(request -> request.is("eth_sendRawTransaction") ? Fault.dropRequest() : Fault.pass());

        ask("CancelTransaction", payment).ok();
        Waiting.until(() -> assertThat(payment.status().ok().get("hashes")).hasSizeGreaterThan(1));
        chain.anvil().mine(1);

        payment.lands();
        assertThat(chain.wei(payee)).isEqualTo(1);
    }

    @Test
    void aCancelledOrderStaysPendingForAsLongAsAnyoneCouldRunIt() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment payment = wallet.pay("relayer", payee, 1);
        String relayer = payment.reaches("sent").get("sender").asText();

        ask("CancelTransaction", payment).ok();

        Waiting.until(
                () -> assertThat(chain.awaitPooled(relayer).get("to").asText()).isEqualToIgnoringCase(relayer));
        chain.anvil().mine(1);
        assertThat(payment.reaches("queued").get("waitingFor").asText()).contains("order to expire");
        chain.anvil().rpc("evm_increaseTime", 16 * 60);
        chain.anvil().mine(1);
        assertThat(payment.fails().message()).contains("cancelled");
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void whatIsNotSignedIsCancelledAtOnce() {
        TestWallet wallet = richWallet();
        Payment quoted = wallet.quote("native", payee, 1);
        chain.automine(false);
        Payment ahead = wallet.pay("native", Chain.newAddress(), 1);
        Payment queued = wallet.pay("relayer", payee, 1);
        Waiting.until(() ->
                assertThat(queued.status().ok().get("waitingFor").asText()).contains("earlier transactions"));
        assertThat(ask("SpeedUpTransaction", queued).blames("txnId").message()).contains("not been sent");
        around.trustlists().distrust(payee);
        Payment held = wallet("guarded").funded(Chain.ETHER).pay("native", payee, 1);
        assertThat(held.state()).isEqualTo("held");

        for (Payment payment : List.of(quoted, queued, held)) {
            JsonNode answer = ask("CancelTransaction", payment).ok();
            assertThat(answer.get("status").asText()).isEqualTo("cancelled");
            assertThat(answer.get("final").asBoolean()).isTrue();
        }

        quoted.execute().refused(400, 7309, "QUOTE_EXPIRED");
        assertThat(approvalState(held.id())).isEqualTo("cancelled");
        assertThat(sql(
                        "select amount from sponsor_spending where user_id = (select user_id from wallet where id = ?)",
                        wallet.id()))
                .containsExactly("0");
        chain.anvil().mine(1);
        ahead.lands();
        assertThat(sql("select id from audit_record where txn_id = ?", queued.id()))
                .isEmpty();
    }

    @Test
    void speedUpsAreLimitedAndOnlyTheOwnerMayAsk() {
        chain.automine(false);
        Payment payment = richWallet().pay("native", payee, 1);
        Payment fixedFee = wallet("unsponsored").funded(Chain.ETHER).pay("relayer", payee, 1);
        List.of(payment, fixedFee).forEach(each -> each.reaches("sent"));

        for (String method : List.of("CancelTransaction", "SpeedUpTransaction")) {
            User.of("sponsored").call(method, Map.of("txnId", payment.id())).refused(404, 7308, "TX_NOT_FOUND");
        }
        assertThat(ask("SpeedUpTransaction", fixedFee).blames("txnId").message())
                .contains("fixed fee");
        IntStream.range(0, 5).forEach(i -> ask("SpeedUpTransaction", payment).ok());
        assertThat(ask("SpeedUpTransaction", payment).blames("txnId").message()).contains("5 times");

        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(List.of(payment.state(), fixedFee.state())).containsOnly("executed");
        });
    }

    private static Reply ask(String method, Payment payment) {
        return payment.user().call(method, Map.of("txnId", payment.id()));
    }
}
