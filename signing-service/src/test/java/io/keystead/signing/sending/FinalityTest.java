package io.keystead.signing.sending;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** anvil calls a block final once 64 more are on top of it. */
@QuarkusTest
class FinalityTest extends ServiceTest {
    private static final int TO_FINALITY = 70;

    @Test
    void anExecutedPaymentIsFinalOnlyWhenTheChainSaysSo() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.pay("native", payee, 1);
        JsonNode executed = payment.reaches("executed");
        assertThat(executed.get("final").asBoolean()).isFalse();
        assertThat(executed.get("waitingFor").asText()).contains("final");

        chain.anvil().mine(TO_FINALITY);

        assertThat(awaitFinal(payment).has("waitingFor")).isFalse();
        List<JsonNode> events = events("keystead.transactions", wallet.id());
        assertThat(types(events)).endsWith("executed", "finalized");
        assertThat(events.stream().map(event -> event.at("/data/final").asBoolean()))
                .endsWith(false, true);
        assertThat(sql("select txn_id from unfinalized where txn_id = ?", payment.id()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aReorgDeeperThanTheConfirmationsIsAnnouncedAndThePaymentIsSentAgain(String mode) {
        TestWallet wallet = richWallet();
        List<Payment> payments = List.of(wallet.pay(mode, payee, 1), wallet.pay(mode, payee, 10));
        payments.forEach(Payment::lands);
        JsonNode first = payments.get(0).status().ok();

        chain.anvil().mine(5);
        chain.automine(false);
        undoFrom(first.get("blockNumber").asLong());

        assertThat(chain.wei(payee)).isZero();
        assertThat(payments.get(0).reaches("sent").get("status").asText()).isEqualTo("pending");
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(payments.stream().map(Payment::state)).containsOnly("executed");
        });
        chain.anvil().mine(TO_FINALITY);
        payments.forEach(this::awaitFinal);
        assertThat(chain.wei(payee)).isEqualTo(11);
        List<JsonNode> events = events("keystead.transactions", wallet.id()).stream()
                .filter(event ->
                        event.at("/data/txnId").asText().equals(payments.get(0).id()))
                .toList();
        assertThat(types(events)).containsSubsequence("executed", "reorged", "sent", "executed", "finalized");
        assertThat(events.get(types(events).indexOf("reorged")).at("/data/txnHash"))
                .isEqualTo(first.get("txnHash"));
        if (mode.equals("relayer")) {
            BigInteger paid = payments.stream()
                    .map(payment ->
                            new BigInteger(payment.status().ok().at("/fee/paid").asText()))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            assertThat(sql(
                            "select amount from sponsor_spending where user_id = (select user_id from wallet where id = ?)",
                            wallet.id()))
                    .containsExactly(paid.toString());
        }
    }

    @Test
    void aPaymentThatWasReportedAsFailedIsNotSentAgainAfterAReorg() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment displaced = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());
        chain.mineAs(wallet.address(), Chain.newAddress(), "0x");
        long takenIn = chain.anvil().blockNumber();
        assertThat(displaced.fails().body().at("/details/final").asBoolean(true))
                .isFalse();

        undoFrom(takenIn);

        displaced.reaches("sent");
        JsonNode pooled = chain.awaitPooled(wallet.address());
        assertThat(pooled.get("to").asText()).isEqualToIgnoringCase(wallet.address());
        Waiting.until(() -> {
            chain.anvil().mine(1);
            assertThat(displaced.status().message()).contains("cancelled");
        });
        assertThat(chain.wei(payee)).isZero();
    }

    @Test
    void aNodeThatLagsUndoesNothing() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.pay("native", payee, 1);
        long block = payment.reaches("executed").get("blockNumber").asLong();
        JsonNode older = chain.anvil().rpc("eth_getBlockByNumber", Chain.hex(BigInteger.valueOf(block - 1)), false);
        var finalityChecks = new AtomicInteger();
        chain.proxy().intercept(request -> {
            String asked = request.params().path(0).asText();
            if (!request.is("eth_getBlockByNumber")
                    || (asked.equals("finalized") && finalityChecks.incrementAndGet() > 0)) {
                return Fault.pass();
            }
            if (asked.equals("latest")) {
                return Fault.rewrite(reply -> reply.set("result", older));
            }
            return Long.decode(asked) >= block ? Fault.rewrite(reply -> reply.putNull("result")) : Fault.pass();
        });

        Waiting.until(() -> assertThat(finalityChecks).hasValueGreaterThan(2));

        assertThat(types(events("keystead.transactions", wallet.id())))
                .endsWith("executed")
                .doesNotContain("reorged");
    }

    @Test
    void aPaymentThatWasReportedAsFailedIsNotSentAgainEvenIfItsNoOpCannotBeSigned() {
        TestWallet wallet = richWallet();
        chain.automine(false);
        Payment displaced = wallet.pay("native", payee, 1);
        chain.awaitPooled(wallet.address());
        chain.mineAs(wallet.address(), Chain.newAddress(), "0x");
        long takenIn = chain.anvil().blockNumber();
        displaced.fails();
        chain.proxy().reset();
        chain.proxy().intercept(request -> request.is("eth_estimateGas") ? Fault.error(-32000, "busy") : Fault.pass());

        undoFrom(takenIn);

        Waiting.until(() -> assertThat(chain.proxy().count("eth_estimateGas")).isGreaterThan(1));
        assertThat(chain.pooled(wallet.address())).isEmpty();
        chain.proxy().reset();
        chain.automine(true);
        assertThat(displaced.fails().message()).contains("cancelled");
    }

    @Test
    void aNodeThatForgetsWhatIsFinalMakesNothingFinal() {
        Payment payment = richWallet().pay("native", payee, 1);
        payment.lands();

        var checks = new AtomicInteger();
        chain.proxy()
                .intercept(request -> request.params().toString().contains("finalized") && checks.incrementAndGet() > 0
                        ? Fault.error(-32000, "finalized block not found")
                        : Fault.pass());
        chain.anvil().mine(1100);
        checks.set(0);

        Waiting.until(() -> assertThat(checks).hasValueGreaterThan(1));

        assertThat(payment.status().ok().get("final").asBoolean()).isFalse();
        chain.proxy().reset();
        awaitFinal(payment);
    }

    private void undoFrom(long block) {
        chain.anvil().rpc("anvil_reorg", chain.anvil().blockNumber() - block + 1, List.of());
    }

    private JsonNode awaitFinal(Payment payment) {
        Waiting.until(
                () -> assertThat(payment.status().ok().get("final").asBoolean()).isTrue());
        return payment.status().ok();
    }

    private static List<String> types(List<JsonNode> events) {
        return events.stream()
                .map(event -> event.get("type").asText().replaceAll(".*transaction\\.(\\w+).*", "$1"))
                .toList();
    }
}
