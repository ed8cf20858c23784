package io.keystead.signing.chains.evm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PrepareTest extends ServiceTest {
    private static final String ORACLE = "0x420000000000000000000000000000000000000f";
    private static final BigInteger L1_FEE = BigInteger.TEN.pow(16);

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aRevertIsExplainedAndHoldsNoNonce(String mode) {
        TestWallet wallet = richWallet();

        assertThat(wallet.prepare(mode, chain.probe(), 0, Chain.calldata("fail(string)", "sold out"))
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("sold out");
        assertThat(wallet.prepare(mode, chain.probe(), 0, Chain.calldata("divide(uint256,uint256)", 1, 0))
                        .message())
                .contains("zero");
        wallet.prepare(mode, chain.probe(), 0, Chain.calldata("burnAllGas()")).refused(400, 7306, "SIMULATION_FAILED");
        wallet.prepare(mode, chain.token(), 0, Chain.calldata("transfer(address,uint256)", payee, 1))
                .refused(400, 7306, "INSUFFICIENT_BALANCE");
        wallet.prepare(mode, payee, Chain.ETHER.shiftLeft(1), "0x").refused(400, 7306, "INSUFFICIENT_BALANCE");
        assertThat(sql("select id from txn where wallet_id = ?", wallet.id())).isEmpty();
    }

    @Test
    void aContractCallIsEncodedAndSent() {
        TestWallet wallet = richWallet();
        chain.mint(wallet.address(), 300);

        new Payment(wallet.user(), callTransfer(wallet, chain.token(), "0xff").ok())
                .executed()
                .lands();

        assertThat(chain.tokens(payee)).isEqualTo(255);
        callTransfer(wallet, chain.token(), "1.5").blames("args[1].value");
        callTransfer(wallet, Chain.newAddress(), "1").blames("contract");
    }

    @Test
    void mistypedInputIsRefusedByName() {
        TestWallet wallet = richWallet();

        wallet.prepare("native", "0xC068Cee4f8Fd5E19119A87d493CeFe6D448adC2F", 1, "0x")
                .blames("to")
                .refused(400, 7200, "INVALID_ADDRESS");
        for (String amount : List.of(
                "-1", "1.5", "1e18", "", "one", BigInteger.ONE.shiftLeft(256).toString())) {
            wallet.prepare("native", payee, amount, "0x").blames("value").refused(400, 7200, "INVALID_AMOUNT");
        }
        wallet.prepare("native", payee, 1, "0xabc").blames("data");
        wallet.prepare("native", payee, 1, "0x" + "00".repeat(PrepareEthereumResource.MAX_DATA_BYTES + 1))
                .blames("data");
        wallet.prepare("express", payee, 1, "0x").blames("mode").refused(400, 7305, "INVALID_REQUEST");
        wallet.call("PrepareEthereumTransaction", "to", payee, "network", "999").blames("network");
        wallet.call("PrepareEthereumTransaction", "to", payee, "network", "1").blames("network");
    }

    @Test
    void ordinaryVariantsGiveTheSamePayment() {
        TestWallet wallet = richWallet();

        new Payment(
                        wallet.user(),
                        wallet.call(
                                        "PrepareEthereumTransaction",
                                        "to",
                                        " " + payee.toUpperCase(Locale.ROOT) + " ",
                                        "value",
                                        " 0x010 ",
                                        "network",
                                        "0x7A69",
                                        "mode",
                                        "NATIVE")
                                .ok())
                .executed()
                .lands();

        assertThat(chain.wei(payee)).isEqualTo(16);
    }

    @Test
    void aNodeThatIsDownIsARetryableErrorAndNotARevert() {
        TestWallet wallet = richWallet();
        chain.proxy().intercept(request -> Fault.dropRequest());

        assertThat(wallet.prepare("native", payee, 1, "0x")
                        .refused(503, 7307, "NETWORK_ERROR")
                        .body()
                        .get("retryable")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void gasComesFromTheChainsEstimate() {
        TestWallet wallet = richWallet();
        chain.proxy()
                .intercept(request -> request.is("eth_estimateGas")
                        ? Fault.rewrite(reply -> reply.put("result", "0x61a80"))
                        : Fault.pass());

        String hash = wallet.pay("native", payee, 1).lands();

        assertThat(Chain.number(
                        chain.anvil().rpc("eth_getTransactionByHash", hash).get("gas")))
                .isEqualTo(500_000);
    }

    @Test
    void withNoRelayerTheWalletPaysAtLegacyPricesOnTheNodeOfTheRightChain() {
        TestWallet wallet = onOpStack();
        Payment payment = wallet.pay("relayer", payee, 1);

        JsonNode mined = chain.anvil().rpc("eth_getTransactionByHash", payment.lands());

        assertThat(payment.quote().get("sponsored").asBoolean()).isFalse();
        assertThat(mined.get("type").asText()).isEqualTo("0x0");
        assertThat(mined.get("from").asText()).isEqualToIgnoringCase(wallet.address());
    }

    @Test
    void theL1FeeCountsInTheQuoteAndTheBalanceCheck() {
        TestWallet wallet = onOpStack();

        assertThat(new BigInteger(wallet.quote("native", payee, 1)
                        .quote()
                        .at("/feeOptions/0/value")
                        .asText()))
                .isGreaterThan(L1_FEE);
        wallet.prepare("native", payee, Chain.ETHER.subtract(L1_FEE), "0x").refused(400, 7306, "INSUFFICIENT_BALANCE");
    }

    @Test
    void anExpiredQuoteCannotBeExecuted() {
        Payment payment = onOpStack().quote("native", payee, 1);

        payment.fails().refused(400, 7309, "QUOTE_EXPIRED");

        payment.execute().refused(400, 7309, "QUOTE_EXPIRED");
        Waiting.until(() -> assertThat(sql("select state from txn where id = ?", payment.id()))
                .containsExactly("EXPIRED"));
    }

    private TestWallet onOpStack() {
        chain = around.plain();
        // PUSH32 fee, then return it: an oracle with one price.
        chain.anvil().rpc("anvil_setCode", ORACLE, "0x7f%064x5f5260205ff3".formatted(L1_FEE));
        return richWallet();
    }

    private Reply callTransfer(TestWallet wallet, String contract, String amount) {
        return wallet.call(
                "PrepareEthereumContractCall",
                "contract",
                contract,
                "method",
                "transfer(address,uint256)",
                "args",
                List.of(Map.of("type", "address", "value", payee), Map.of("type", "uint256", "value", amount)));
    }
}
