package io.keystead.signing.sending;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What sending costs in node calls, counted by the wallets and hashes that the calls name. */
@QuarkusTest
class NodeCostTest extends ServiceTest {
    private final List<FaultProxy.Request> calls = new CopyOnWriteArrayList<>();

    @Test
    void confirmationsAreCountedWithoutAskingAboutThePaymentAgain() {
        chain = around.deep();
        TestWallet wallet = richWallet();
        Payment payment = wallet.pay("native", payee, 1);
        String hash = payment.reaches("included").get("txnHash").asText();
        record();

        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(payment.state()).isEqualTo("executed");
        });

        assertThat(calls).isNotEmpty();
        assertThat(naming(List.of(wallet.address(), hash))).isEmpty();
    }

    @Test
    void routineChecksOfWaitingPaymentsTakeTurnsSoTheirCostDoesNotGrowWithTheirNumber() {
        chain.automine(false);
        List<TestWallet> wallets = inParallel(40, i -> richWallet());
        List<Payment> payments = inParallel(40, i -> wallets.get(i).pay("native", payee, 1));
        payments.forEach(payment -> payment.reaches("sent"));
        Waiting.until(() -> assertThat(chain.pooled()).hasSizeGreaterThanOrEqualTo(40));
        record();

        Waiting.until(
                () -> assertThat(chain.proxy().count("eth_getBlockByNumber")).isGreaterThan(60));

        // One check runs in two polls, and makes five calls.
        int polls = chain.proxy().count("eth_getBlockByNumber");
        assertThat(naming(wallets.stream().map(TestWallet::address).toList()).size())
                .isBetween(1, 4 * polls);
        chain.anvil().mine(1);
        payments.forEach(Payment::lands);
        assertThat(chain.proxy().count("eth_getBlockReceipts")).isEqualTo(1);
    }

    @Test
    void whenTheNodeLosesItsPoolEveryWaitingPaymentIsSentAgain() {
        chain.automine(false);
        List<Payment> payments = inParallel(20, i -> richWallet().pay("native", payee, 1));
        Waiting.until(() -> assertThat(chain.pooled()).hasSizeGreaterThanOrEqualTo(20));

        chain.anvil().rpc("anvil_dropAllTransactions");

        Waiting.until(() -> assertThat(chain.pooled()).hasSizeGreaterThanOrEqualTo(20));
        chain.anvil().mine(1);
        payments.forEach(Payment::lands);
        assertThat(chain.wei(payee)).isEqualTo(20);
    }

    @Test
    void aQueuesPaymentsAreSimulatedOnceEachAndGoOutInOneBlockInTheOrderOfExecute() {
        TestWallet wallet = richWallet();
        List<Payment> payments = IntStream.range(0, 100)
                .mapToObj(i -> wallet.quote("native", payee, 1))
                .toList();
        chain.automine(false);
        record();

        payments.forEach(Payment::executed);
        Waiting.until(() -> assertThat(chain.pooled(wallet.address())).hasSize(100));
        chain.anvil().mine(1);

        assertThat(payments.stream()
                        .map(payment -> payment.reaches("executed").get("nonce").asInt()))
                .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
        assertThat(naming(List.of(wallet.address())).stream().filter(call -> call.is("eth_estimateGas")))
                .hasSize(100);
    }

    @Test
    void aNewWalletsFirstOrdersGoInOneBlockAndOnlyTheFirstDelegates() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        List<Payment> payments =
                Stream.generate(() -> wallet.pay("relayer", payee, 1)).limit(4).toList();
        Waiting.until(() -> assertThat(chain.pooled()).hasSizeGreaterThanOrEqualTo(4));

        chain.anvil().mine(1);

        payments.forEach(Payment::lands);
        assertThat(chain.wei(payee)).isEqualTo(4);
        assertThat(sql("select txn_id from audit_record where key_id = ? and kind = 'delegation'", wallet.id()))
                .containsExactly(payments.get(0).id());
    }

    @Test
    void ordersBehindADelegationThatWasSkippedAreTriedAgainAndRunOnce() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        List<Payment> payments =
                Stream.generate(() -> wallet.pay("relayer", payee, 1)).limit(3).toList();
        Waiting.until(() -> assertThat(chain.pooled()).hasSizeGreaterThanOrEqualTo(3));

        chain.anvil().rpc("anvil_setNonce", wallet.address(), "0x1");
        chain.anvil().mine(1);
        assertThat(chain.wei(payee)).isZero();
        chain.automine(true);

        payments.forEach(Payment::lands);
        assertThat(chain.wei(payee)).isEqualTo(3);
    }

    private void record() {
        chain.proxy().reset();
        chain.proxy().intercept(request -> {
            calls.add(request);
            return Fault.pass();
        });
    }

    private List<FaultProxy.Request> naming(List<String> values) {
        return calls.stream()
                .filter(call -> values.stream()
                        .anyMatch(value -> call.params()
                                .toString()
                                .toLowerCase(Locale.ROOT)
                                .contains(value.toLowerCase(Locale.ROOT))))
                .toList();
    }
}
