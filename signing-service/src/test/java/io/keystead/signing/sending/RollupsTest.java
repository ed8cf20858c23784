package io.keystead.signing.sending;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the OP Stack and Arbitrum ask beyond Ethereum's rules. */
@QuarkusTest
class RollupsTest extends ServiceTest {
    private static final String ORACLE = "0x420000000000000000000000000000000000000f";
    private static final long OPERATOR_WEI_PER_GAS = 1_000_000_000_000L;

    @Test
    void theOperatorFeeCountsInTheQuoteAndTheBalanceCheck() {
        chain = around.plain();
        // It answers its first argument times the price. For getL1Fee that is an offset of 32, so that fee is tiny.
        chain.anvil().rpc("anvil_setCode", ORACLE, "0x60043567%016x025f5260205ff3".formatted(OPERATOR_WEI_PER_GAS));
        BigInteger operatorFee = BigInteger.valueOf(21_000 * OPERATOR_WEI_PER_GAS);
        TestWallet wallet = richWallet();

        JsonNode quote = wallet.quote("native", payee, 1).quote();

        assertThat(new BigInteger(quote.at("/feeOptions/0/value").asText()))
                .isBetween(operatorFee, operatorFee.shiftLeft(1));
        wallet.prepare("native", payee, Chain.ETHER.subtract(operatorFee), "0x")
                .refused(400, 7306, "INSUFFICIENT_BALANCE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "relayer"})
    void whatPassesTheSizeLimitIsRefusedAndWhatIsAcceptedFits(String mode) {
        chain = around.hosted();
        chain.reset();
        TestWallet wallet = richWallet();

        JsonNode refusal =
                wallet.prepare(mode, payee, 0, "0x" + "00".repeat(95_000)).body();
        assertThat(refusal.toString()).contains("data", "chain-31345");

        String hash = wallet.quote(mode, payee, 0, "0x" + "00".repeat(92_000))
                .executed()
                .lands();
        String raw = chain.anvil().rpc("eth_getRawTransactionByHash", hash).asText();
        assertThat(raw.length() / 2 - 1).isBetween(92_000, 95_000);
    }
}
