package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NativeSendingTest extends ServiceTest {
    @Test
    void aPaymentLandsAndEachStateIsAnEvent() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.quote("native", payee, 7);
        assertThat(payment.quote().get("sponsored").asBoolean()).isFalse();
        assertThat(payment.quote().at("/feeOptions/0/token/type").asText()).isEqualTo("native");

        JsonNode mined =
                chain.anvil().rpc("eth_getTransactionByHash", payment.executed().lands());

        assertThat(mined.get("type").asText()).isEqualTo("0x2");
        assertThat(chain.wei(payee)).isEqualTo(7);
        List<JsonNode> events = events("keystead.transactions", wallet.id());
        assertThat(events)
                .extracting(event -> event.at("/data/state").asText())
                .containsExactly("quoted", "queued", "sent", "executed");
        assertThat(new BigInteger(events.get(3).at("/data/feePaid").asText()))
                .isEqualTo(Chain.ETHER.subtract(wallet.balance()).subtract(BigInteger.valueOf(7)));
    }

    @Test
    void oneTxnIdPaysOnceHoweverOftenItIsExecuted() {
        TestWallet wallet = richWallet();
        Payment payment = wallet.quote("native", payee, 5);

        inParallel(20, i -> payment.execute().ok());
        String hash = payment.lands();

        assertThat(payment.execute().ok().get("txnHash").asText()).isEqualTo(hash);
        wallet.pay("native", Chain.newAddress(), 1).lands();
        assertThat(chain.wei(payee)).isEqualTo(5);
        assertThat(wallet.nonce()).isEqualTo(2);
    }

    @Test
    void parallelPaymentsOfOneWalletAllLand() {
        TestWallet wallet = richWallet();

        inParallel(20, i -> wallet.pay("native", payee, 1)).forEach(Payment::lands);

        assertThat(chain.wei(payee)).isEqualTo(20);
        assertThat(wallet.nonce()).isEqualTo(20);
    }

    @Test
    void aPaymentThatEarlierOnesLeftNoFundsForFailsAndHoldsNoNonce() {
        TestWallet wallet = richWallet();
        BigInteger most = Chain.ETHER.multiply(BigInteger.TWO).divide(BigInteger.valueOf(3));
        Payment first = wallet.quote("native", payee, most);
        Payment second = wallet.quote("native", payee, most);

        first.executed();
        second.executed().fails().refused(400, 7306, "INSUFFICIENT_BALANCE");

        first.lands();
        wallet.pay("native", payee, 1).lands();
        assertThat(wallet.nonce()).isEqualTo(2);
    }

    @Test
    void aRevertOnChainIsAnErrorWithItsReasonAndHash() {
        TestWallet wallet = richWallet();
        String owner = chain.anvil().fundedAccount();
        chain.mint(owner, 10);
        chain.anvil().send(chain.token(), Chain.calldata("approve(address,uint256)", wallet.address(), 10));
        chain.automine(false);
        Payment payment = wallet.quote(
                        "native",
                        chain.token(),
                        0,
                        Chain.calldata("transferFrom(address,address,uint256)", owner, payee, 10))
                .executed();
        chain.awaitPooled(wallet.address());

        chain.mineAs(owner, chain.token(), Chain.calldata("approve(address,uint256)", wallet.address(), 0));

        Reply failure = payment.fails().refused(400, 7306, "TX_FAILED");
        assertThat(failure.message()).containsAnyOf("approv", "allowance");
        assertThat(failure.body().at("/details/txnHash").asText()).hasSize(66);
    }

    @Test
    void signingAndSendingGoOnWhileKafkaIsDown() {
        TestWallet wallet = richWallet();
        kafka.stop();
        try {
            wallet.call("SignMessage", "message", "hello").ok();
            wallet.pay("native", payee, 1).lands();
        } finally {
            kafka.resume();
        }
        assertThat(events("keystead.transactions", wallet.id())).hasSize(4);
    }
}
