package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.calldata;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GasLimitTest extends ServiceTest {
    private static final String TRY_WORK = calldata("tryWork(uint256)", 250_000);

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void aGasLimitFeedsTheCallThatAnEstimateStarves(String mode) {
        TestWallet wallet = richWallet();
        String eater = chain.anvil().deploy("GasEater", "");

        assertThat(worked(eater, wallet.quote(mode, eater, 0, TRY_WORK).executed()))
                .isFalse();
        assertThat(worked(eater, wallet.send(withGas(wallet, mode, eater, TRY_WORK, "300000"))))
                .isTrue();
        var calls = List.of(paying(payee, 1), Map.of("to", eater, "data", TRY_WORK));
        assertThat(worked(
                        eater,
                        wallet.send(wallet.call(
                                "PrepareEthereumCalls", "mode", mode, "calls", calls, "gasLimit", 330_000))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void theCallGetsAtLeastItsGasLimitEvenAfterItWasHeld(String mode) {
        TestWallet wallet = wallet("guarded").funded(ETHER);
        String probe = chain.anvil().deploy("CalleeProbe", "");
        around.trustlists().distrust(probe);

        Payment held = wallet.send(withGas(wallet, mode, probe, calldata("reach()"), " 0xF4240 "));
        Guardian.vote(wallet.user(), linkOf(held.id()), "APPROVE").ok();

        String reached = chain.anvil()
                .rpc("eth_getTransactionReceipt", held.lands())
                .at("/logs/0/data")
                .asText();
        assertThat(Long.parseLong(reached.substring(66), 16)).isBetween(1_000_000L, 1_100_000L);
    }

    @Test
    void itCountsInFeesAndBudgets() {
        BigInteger forTheLimit = Chain.GWEI.multiply(BigInteger.valueOf(5_000_000));
        for (String mode : List.of("native", "relayer")) {
            JsonNode quote = withGas(wallet("unsponsored").funded(ETHER), mode, payee, "0x", "5000000")
                    .ok();
            assertThat(new BigInteger(quote.at("/feeOptions/0/value").asText())).isGreaterThan(forTheLimit);
        }

        TestWallet thrifty = wallet("thrifty");
        assertThat(withGas(thrifty, "relayer", payee, "0x", "50000")
                        .ok()
                        .get("sponsored")
                        .asBoolean())
                .isTrue();
        withGas(thrifty, "relayer", payee, "0x", "5000000").refused(400, 7306, "PAYMASTER_ERROR");
    }

    @Test
    void itIsBounded() {
        TestWallet wallet = richWallet();

        for (String gas : List.of("0", "-1", "1.5", "", "many", "16777217", "0x" + "f".repeat(64))) {
            withGas(wallet, "native", payee, "0x", gas).blames("gasLimit");
        }
        withGas(wallet, "relayer", payee, "0x", "10000001").blames("mode");
        String hash =
                wallet.send(withGas(wallet, "native", payee, "0x", "16777216")).lands();
        assertThat(Chain.number(chain.transaction(hash).get("gas"))).isEqualTo(16_777_216);
    }

    @ParameterizedTest
    @CsvSource({"relayer, work(uint256)", "relayer, forwardWork(uint256)", "native, forwardWork(uint256)"})
    void aCallThatNeedsMoreGasThanABlockHasIsToldSo(String mode, String method) {
        String eater = chain.anvil().deploy("GasEater", "");

        assertThat(richWallet()
                        .prepare(mode, eater, 0, calldata(method, 100_000_000))
                        .refused(400, 7306, "SIMULATION_FAILED")
                        .message())
                .contains("out of gas");
    }

    @Test
    void aCallThatOutgrowsTheFeeThatItsRelayerIsPaidIsNotSent() {
        TestWallet wallet = wallet("unsponsored").funded(ETHER);
        chain.anvil().rpc("anvil_setCode", payee, "0x00");
        Payment quoted = wallet.quote("relayer", payee, 0, "0x01");
        // MLOAD at 192 KiB, which costs 92,000 gas in memory.
        chain.anvil().rpc("anvil_setCode", payee, "0x620300005100");

        assertThat(quoted.executed().fails().message()).contains("more gas than its fee pays for");
        assertThat(wallet.balance()).isEqualTo(ETHER);
    }

    private static Reply withGas(TestWallet wallet, String mode, String to, String data, String gasLimit) {
        return wallet.call("PrepareEthereumTransaction", "mode", mode, "to", to, "data", data, "gasLimit", gasLimit);
    }

    private boolean worked(String eater, Payment payment) {
        return chain.anvil()
                .rpc("eth_getTransactionReceipt", payment.lands())
                .get("logs")
                .findValuesAsText("address")
                .contains(eater);
    }
}
