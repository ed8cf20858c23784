package io.keystead.evm.account;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Key;
import io.keystead.evm.transactions.Authorization;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayGasTest extends AccountRig {
    private final Call greedyFee = call(probe, "burnMostGas()");

    @ParameterizedTest
    @CsvSource({"50000, false", "50000, true", "8000000, true"})
    void theLowestLimitThatPassesStillGivesTheCallsAllTheirGas(long gas, boolean withFee) {
        List<Call> calls = List.of(call(probe, "reach()"));
        List<Call> fee = withFee ? List.of(greedyFee) : List.of();
        Order generous = order(wallet, calls, fee, gas);
        Order starved = order(wallet, calls, fee, gas);
        long lowest = lowestLimit(starved);

        assertThat(submit(starved, lowest - 1).success()).isFalse();
        assertThat(isSpent(starved)).isFalse();
        assertThat(gasSeenByCallee(submit(starved, lowest))).isEqualTo(gasSeenByCallee(submit(generous, 16_000_000)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "100000, 0", "100000, 120000"})
    void theWorstFeeAndCalleeCannotMakeTheOrderRevertAtTheLowestLimit(long gas, int dataBytes) {
        Call bulk = new Call(payee, BigInteger.ZERO, Bytes.of(new byte[dataBytes]));
        for (Call last : List.of(call(probe, "burnAllGas()"), call(probe, "burnThenRevert(uint256)", 2000))) {
            Order order = order(wallet, List.of(bulk, last), List.of(greedyFee), gas + dataBytes * 20L);
            Relayed outcome = outcome(order, submit(order, lowestLimit(order)));

            assertThat(outcome.feePaid()).isTrue();
            assertThat(outcome.success()).isFalse();
        }
    }

    @Test
    void aReturnDataBombCostsTheRelayerNothingExtra() {
        int bomb = 500_000;
        Order reverting = order(wallet, List.of(answering(1, bomb, true)), List.of(), 600_000);
        Order returning = order(wallet, List.of(answering(1, bomb, false)), List.of(), 600_000);
        Order asFee = orderWithFee(answering(1, 200_000, true));

        assertThat(outcome(reverting, submit(reverting, lowestLimit(reverting)))
                        .revertData()
                        .length())
                .isEqualTo(512);
        assertThat(outcome(returning, submit(returning, lowestLimit(returning))).success())
                .isTrue();
        assertThat(outcome(asFee, submit(asFee, lowestLimit(asFee)))
                        .revertData()
                        .length())
                .isEqualTo(512);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0",
        "1, 0, 0, 30000",
        "1, 130000, 255, 0",
        "1, 130000, 0, 0",
        "800, 0, 0, 0",
        "600, 1, 255, 0",
        "1, 0, 0, 16000000"
    })
    void theComputedLimitPassesTheGasCheckForAnyShapeOfOrder(int calls, int dataBytes, int filler, long gas) {
        for (List<Call> fee : List.of(List.<Call>of(), List.of(greedyFee))) {
            Key fresh = Key.generate();
            Order order = order(fresh, Collections.nCopies(calls, filled(dataBytes, filler)), fee, gas);
            var authorization = fresh.sign(new Authorization(chain.id, delegate, 0));

            assertThat(outcome(
                                    order,
                                    chain.send(
                                            relayer,
                                            submission(order, fresh),
                                            order.gasLimit(1),
                                            List.of(authorization)))
                            .feePaid())
                    .isTrue();
        }
    }

    @Test
    void anEstimateOfTheWalletsOwnBatchIsEnoughGasForTheOrder() {
        Key fresh = Key.generate();
        mint(fresh, 10);
        List<Call> calls = List.of(tokens(payee, 4), tokens(relayer.address(), 6));
        Call batch = new Call(fresh.address(), BigInteger.ZERO, KeysteadAccount.executeData(calls));
        long gas = get(chain.node.estimateGas(new CallRequest(
                fresh.address(), batch, List.of(), Map.of(fresh.address(), KeysteadAccount.runtimeCode()))));
        Order order = order(fresh, calls, List.of(), gas);
        var authorization = fresh.sign(new Authorization(chain.id, delegate, 0));

        assertThat(outcome(
                                order,
                                chain.send(
                                        relayer, submission(order, fresh), order.gasLimit(1), List.of(authorization)))
                        .success())
                .isTrue();
    }

    /** Searches for the least gas with which relay() gets past its check. No higher limit may fail in any way. */
    private long lowestLimit(Order order) {
        Bytes data = submission(order, wallet).data();
        long refused = order.gas();
        long passed = order.gasLimit(0);
        while (passed - refused > 1) {
            long limit = (refused + passed) / 2;
            if (passes(data, limit)) {
                passed = limit;
            } else {
                refused = limit;
            }
        }
        long justBelow = refused;
        assertThat(Revert.decode(Chain.failure(simulate(data, justBelow))
                                .revertData()
                                .orElseThrow())
                        .explanation())
                .as("only the gas check stops an order")
                .contains("gas limit is below");
        return passed;
    }

    private boolean passes(Bytes data, long limit) {
        return get(simulate(data, limit)
                .replaceWith(true)
                .onFailure(NodeException.class)
                .recoverWithItem(false));
    }

    private Uni<JsonNode> simulate(Bytes data, long limit) {
        var call = Map.of("from", relayer.address(), "to", wallet.address(), "data", data, "gas", Quantity.hex(limit));
        return chain.node.rpc().call("eth_call", call, "latest");
    }

    private Call filled(int length, int filler) {
        byte[] data = new byte[length];
        Arrays.fill(data, (byte) filler);
        return new Call(payee, BigInteger.ZERO, Bytes.of(data));
    }

    private static BigInteger gasSeenByCallee(Receipt receipt) {
        Log reached = receipt.logs().get(0);
        assertThat(reached.address()).isEqualTo(probe);
        return reached.data().slice(32, 64).toUnsigned();
    }
}
