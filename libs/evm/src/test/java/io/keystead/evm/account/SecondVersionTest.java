package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.get;
import static io.keystead.evm.testing.Chain.payment;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.TokenCall;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import io.keystead.evm.transactions.Authorization;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What KeysteadAccountV2 adds, and how a wallet moves to it. The rig's own wallet is on the first version. */
class SecondVersionTest extends AccountRig {
    private static Address second;

    private final Key upgraded = chain.delegated(second);

    @BeforeAll
    static void deploySecond() {
        second = chain.deploy("KeysteadAccountV2");
    }

    @Test
    void anOrderSignedForTheFirstVersionRunsOnceAcrossBoth() {
        Order ran = order(payment(payee, 1));
        Order stored = orderWithFee(payment(relayer.address(), 5), payment(payee, 2));
        relay(ran);
        var moving = wallet.sign(new Authorization(chain.id, second, chain.nonce(wallet)));

        Receipt receipt = chain.send(relayer, submission(stored, wallet), stored.gasLimit(1), List.of(moving));

        assertThat(outcome(stored, receipt).success()).isTrue();
        assertThat(codeOf(wallet)).isEqualTo(KeysteadAccount.designator(second));
        assertThat(refusalOf(submission(ran, wallet))).contains("already been relayed");
        assertThat(chain.balance(payee)).isEqualTo(3);
    }

    @Test
    void aFeeGetsTheGasThatItsOrderNamesAndTheFirstVersionRunsNoSuchOrder() {
        List<Call> fee = List.of(call(chain.deploy("GasEater"), "work(uint256)", 200_000));
        List<Call> calls = List.of(payment(payee, 1));
        Order named =
                new Order(chain.id, upgraded.address(), calls, fee, BigInteger.TEN, Long.MAX_VALUE, CALL_GAS, 250_000);
        Order onFirst =
                new Order(chain.id, wallet.address(), calls, fee, BigInteger.TEN, Long.MAX_VALUE, CALL_GAS, 250_000);

        assertThat(relayUpgraded(order(upgraded, calls, fee, CALL_GAS)).feePaid())
                .isFalse();
        assertThat(relayUpgraded(named).success()).isTrue();
        assertThat(refusalOf(submission(onFirst, wallet))).contains("gas limit is below");
    }

    @Test
    void theLeastLimitThatPassesGivesTheCallsAllTheirGasAndOutlastsTheWorstCallee() {
        List<Call> fee = List.of(call(probe, "burnMostGas()"));
        List<Call> reach = List.of(call(probe, "reach()"));
        Order generous = order(upgraded, reach, fee, 3_000_000);
        Order starved = order(upgraded, reach, fee, 3_000_000);
        Order hostile = order(upgraded, List.of(call(probe, "burnThenRevert(uint256)", 2000)), fee, 100_000);

        assertThat(submitAtTheEstimate(starved).logs().get(0).data())
                .isEqualTo(chain.send(relayer, submission(generous, upgraded), 16_000_000, List.of())
                        .logs()
                        .get(0)
                        .data());
        assertThat(outcome(hostile, submitAtTheEstimate(hostile)).feePaid()).isTrue();
    }

    @Test
    void onlyFalseFromAMethodOfErc20FailsTheCalls() {
        Address refusing = chain.deploy("FalseToken");
        Call transfer = new Call(refusing, BigInteger.ZERO, Erc20.transfer(payee, BigInteger.ONE));

        Relayed refused = relayUpgraded(order(upgraded, List.of(payment(payee, 1), transfer), List.of(), CALL_GAS));

        assertThat(refused.success()).isFalse();
        assertThat(refused.revertData())
                .isEqualTo(
                        TokenCall.of(upgraded.address(), transfer).orElseThrow().refusal());
        assertThat(chain.balance(payee)).isZero();
        assertThat(relayUpgraded(order(upgraded, List.of(answering(0, 32, false)), List.of(), CALL_GAS))
                        .success())
                .isTrue();
    }

    @Test
    void onlyTheWalletRunsABatchAndOnlyOneThatRanLeavesItsLog() {
        Bytes data = new Batch(AccountVersion.V2, List.of(payment(payee, 1), payment(payee, 2))).data();
        Function<Key, Call> toItself = key -> new Call(key.address(), BigInteger.ZERO, data);

        assertThat(refusalOf(toItself.apply(upgraded))).contains("only the account itself");
        assertThat(Batch.ran(chain.send(upgraded, toItself.apply(upgraded)).logs(), upgraded.address()))
                .isTrue();
        for (Key other : List.of(wallet, chain.funded())) {
            Receipt receipt = chain.send(other, toItself.apply(other));
            assertThat(receipt.success()).isTrue();
            assertThat(Batch.ran(receipt.logs(), other.address())).isFalse();
        }
        assertThat(chain.balance(payee)).isEqualTo(3);
    }

    @Test
    void whatIsMeasuredMatchesTheChainsFork() {
        GasCosts costs = get(GasCosts.measure(chain.node));
        RelayCosts relay = get(RelayCosts.measure(chain.node, chain.id));

        assertThat(costs.estimatesOverrides()).isTrue();
        assertThat(costs.perByte()).isBetween(16L, 18L);
        assertThat(relay.authorization()).isBetween(25_000L, 28_000L);
        assertThat(order().dataLength()).isEqualTo(RelayCosts.EMPTY_ORDER_BYTES);
        assertThat(get(RelayCosts.canDelegate(chain.node, chain.id))).isTrue();
        try (Chain old = new Chain("--hardfork", "cancun")) {
            assertThat(get(RelayCosts.canDelegate(old.node, old.id))).isFalse();
        }
    }

    private Relayed relayUpgraded(Order order) {
        return outcome(order, chain.send(relayer, submission(order, upgraded), order.gasLimit(0), List.of()));
    }

    private Receipt submitAtTheEstimate(Order order) {
        Call submission = submission(order, upgraded);
        long least = get(chain.node.estimateGas(CallRequest.of(relayer.address(), submission)));
        return chain.send(relayer, submission, least, List.of());
    }
}
