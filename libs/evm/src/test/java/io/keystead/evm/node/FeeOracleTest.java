package io.keystead.evm.node;

import static io.keystead.evm.testing.Chain.GWEI;
import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.CompiledContract;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Key;
import io.keystead.evm.testing.Viem;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeeOracleTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private static final Fault NO_SUCH_METHOD = Fault.error(-32601, "Method not found");

    private final FaultProxy proxy = FaultProxy.before(chain.anvil.url());
    private final FeeOracle oracle = new FeeOracle(new EvmNode(chain.client(1, proxy.url())));

    @AfterEach
    void stopProxy() {
        proxy.close();
    }

    @Test
    void theTipIsTheMedianOfBusyBlocksAndTheBaseFeeIsTheNextBlocks() {
        Key sender = chain.funded();
        for (long tip : new long[] {2, 500, 3}) {
            chain.mine(sender.sign(payment(chain, sender, GWEI.multiply(BigInteger.valueOf(tip)), false)));
        }
        chain.anvil.mine(4);
        Fees fees = get(oracle.current(false));
        chain.anvil.mine(1);

        assertThat(fees)
                .isEqualTo(new Fees(get(chain.node.latestBlock()).baseFee(), GWEI.multiply(BigInteger.valueOf(3))));
    }

    @Test
    void blocksWithoutTipsLeaveTheTipToTheNode() {
        answer("eth_feeHistory", "{'baseFeePerGas':['0x5','0x6'],'gasUsedRatio':[0.1],'reward':[['0x0']]}");
        answer("eth_maxPriorityFeePerGas", "'0x7'");

        assertThat(get(oracle.current(false))).isEqualTo(new Fees(BigInteger.valueOf(6), BigInteger.valueOf(7)));
    }

    @Test
    void aNodeWithoutFeeMethodsIsPricedFromItsBlockAndGasPrice() {
        BigInteger baseFee = get(chain.node.latestBlock()).baseFee();
        proxy.intercept(request ->
                request.is("eth_feeHistory") || request.is("eth_maxPriorityFeePerGas") ? NO_SUCH_METHOD : Fault.pass());
        answer("eth_gasPrice", "'" + Quantity.hex(baseFee.add(BigInteger.TEN)) + "'");

        assertThat(get(oracle.current(false))).isEqualTo(new Fees(baseFee, BigInteger.TEN));
    }

    @Test
    void anOutageIsAFailureAndNotAGuess() {
        proxy.intercept(request -> request.is("eth_feeHistory") ? Fault.dropRequest() : Fault.pass());

        assertThat(failure(oracle.current(false)).kind()).isEqualTo(NodeException.Kind.UNREACHABLE);
    }

    @Test
    void aChainFromBeforeEip1559MinesAtTheLegacyPrice() {
        try (Chain old = new Chain("--hardfork", "berlin", "--gas-price", "7000")) {
            Key sender = old.funded();
            Fees fees = get(new FeeOracle(old.node).current(true));
            Receipt receipt = old.mine(sender.sign(payment(old, sender, fees.baseFee(), true)));

            assertThat(fees).isEqualTo(new Fees(BigInteger.valueOf(7000), BigInteger.ZERO));
            assertThat(receipt.feePaid()).isEqualTo(21_000L * 7000);
        }
    }

    @Test
    void theOpStackOracleIsAskedAboutTheWholeUnsignedTransaction() {
        UnsignedTransaction transaction = payment(chain, chain.funded(), GWEI, false);
        assertThat(failure(oracle.l1Fee(transaction))).hasMessageContaining("no OP Stack gas price oracle");

        chain.anvil.rpc(
                "anvil_setCode",
                "0x420000000000000000000000000000000000000F",
                CompiledContract.load("HashingGasPriceOracle").runtimeCode());
        assertThat(get(oracle.l1Fee(transaction))).isEqualTo(new BigInteger(1, transaction.digest()));
    }

    @Test
    void theOperatorFeeIsTheOraclesAndZeroWhereTheOracleHasNone() {
        String question = Viem.callData("getOperatorFee(uint256)", 50_000).toString();
        proxy.intercept(request -> request.params().toString().contains(question)
                ? Fault.rewrite(reply -> reply.removeAll().put("id", 0).put("result", "0x%064x".formatted(7)))
                : request.is("eth_call") ? Fault.error(3, "execution reverted") : Fault.pass());

        assertThat(get(oracle.operatorFee(50_000))).isEqualTo(7);
        assertThat(get(oracle.operatorFee(21_000))).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'l1Fee':'0x64'                                                                        | 42100
            'l1Fee':'0x64','operatorFeeScalar':'0x1e8480','operatorFeeConstant':'0x5'             | 84105
            'operatorFeeScalar':'0x3','operatorFeeConstant':'0x5','daFootprintGasScalar':'0x190'  | 6342005
            """)
    void aReceiptsFeeHasTheL1AndOperatorFeesOfIsthmusAndJovian(String fields, long paid) {
        String usual = "'transactionHash':'0x01','blockNumber':'0x1','blockHash':'0x02','status':'0x1','logs':[],"
                + "'gasUsed':'0x5208','effectiveGasPrice':'0x2',";

        assertThat(Receipt.from(Json.parse("{" + usual + fields + "}")).feePaid())
                .isEqualTo(paid);
    }

    private void answer(String method, String result) {
        proxy.intercept(request ->
                request.is(method) ? Fault.rewrite(reply -> reply.set("result", Json.parse(result))) : Fault.pass());
    }

    private static UnsignedTransaction payment(Chain on, Key from, BigInteger price, boolean legacy) {
        BigInteger cap = legacy ? price : price.add(GWEI.shiftLeft(4));
        return new UnsignedTransaction(
                on.id, on.nonce(from), Chain.payment(from.address(), 1), 21_000, cap, price, legacy, List.of());
    }
}
