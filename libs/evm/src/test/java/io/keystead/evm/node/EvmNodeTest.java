package io.keystead.evm.node;

import static io.keystead.evm.testing.Chain.call;
import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Key;
import io.keystead.evm.transactions.Authorization;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvmNodeTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private static final Address token = chain.deployToken();
    private static final Address probe = chain.deploy("CalleeProbe");

    private final Key sender = chain.funded();

    @Test
    void aReceiptGivesTheBlockTheLogsAndWhatTheSenderPaid() {
        BigInteger before = chain.balance(sender.address());
        Receipt receipt = chain.send(sender, call(token, "mint(address,uint256)", sender.address(), 5));
        Block block = get(chain.node.latestBlock());

        assertThat(receipt.blockHash()).isEqualTo(block.hash());
        assertThat(receipt.blockNumber()).isEqualTo(block.number());
        assertThat(receipt.feePaid()).isEqualTo(before.subtract(chain.balance(sender.address())));
        assertThat(receipt.logs()).singleElement().satisfies(log -> {
            assertThat(log.address()).isEqualTo(token);
            assertThat(log.data().toUnsigned()).isEqualTo(5);
        });
        assertThat(chain.send(sender, call(probe, "fail(string)", "no")).success())
                .isFalse();
    }

    @Test
    void aRollupsReceiptCountsTheL1FeeAndAPreconfirmationIsNotMined() {
        Receipt plain = chain.send(sender, Chain.payment(sender.address(), 1));
        var json = (ObjectNode) chain.anvil.rpc("eth_getTransactionReceipt", plain.transactionHash());

        assertThat(Receipt.from(json.put("l1Fee", "0xa")).feePaid())
                .isEqualTo(plain.feePaid().add(BigInteger.TEN));
        assertThat(Receipt.ifMined(json.put("blockHash", Bytes.of(new byte[32]).toString())))
                .isEmpty();
        assertThat(Receipt.ifMined(json.putNull("blockHash"))).isEmpty();
    }

    @Test
    void realRevertsAreExplained() {
        Call transfer = new Call(token, BigInteger.ZERO, Erc20.transfer(probe, BigInteger.TEN));
        Bytes data = failure(chain.node.estimateGas(CallRequest.of(sender.address(), transfer)))
                .revertData()
                .orElseThrow();

        assertThat(Revert.decode(data).explanation()).contains(sender.address() + " holds 0 and needs 10");
        assertThat(chain.revertOf(null, call(probe, "divide(uint256,uint256)", 1, 0))
                        .explanation())
                .contains("divided by zero");
        assertThat(chain.revertOf(null, call(probe, "fail(string)", "rate limit"))
                        .raw())
                .isEqualTo("rate limit");
        assertThat(chain.revertOf(null, call(probe, "absent()")).explanation()).contains("no reason");
    }

    @Test
    void aSimulationCanOverrideCodeOrCarryAnAuthorization() {
        Call divide = call(sender.address(), "divide(uint256,uint256)", 42, 6);
        var overridden =
                new CallRequest(null, divide, List.of(), Map.of(sender.address(), get(chain.node.code(probe))));
        var authorized = new CallRequest(
                chain.funded().address(),
                divide,
                List.of(sender.sign(new Authorization(chain.id, probe, 0))),
                Map.of());

        assertThat(get(chain.node.call(overridden)).toUnsigned()).isEqualTo(7);
        assertThat(get(chain.node.call(authorized)).toUnsigned()).isEqualTo(7);
        assertThat(chain.read(divide)).isEqualTo(Bytes.EMPTY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "5", "'5'", "'0x'", "'0x-1'", "{}", "'0x8000000000000000'"})
    void aMalformedQuantityIsTheNodesFault(String json) {
        assertThatThrownBy(() -> Quantity.parseLong(Json.parse(json))).isInstanceOf(NodeException.class);
    }
}
