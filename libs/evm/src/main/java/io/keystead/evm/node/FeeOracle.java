package io.keystead.evm.node;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Estimates the current gas prices of a chain. */
public class FeeOracle {
    private static final int HISTORY_BLOCKS = 10;
    private static final int TIP_PERCENTILE = 50;
    private static final Address GAS_PRICE_ORACLE = Address.parse("0x420000000000000000000000000000000000000f");
    private static final Bytes GET_L1_FEE = Bytes.parse("0x49948e0e");
    private static final Bytes GET_OPERATOR_FEE =
            Bytes.of("getOperatorFee(uint256)".getBytes(US_ASCII)).keccak().slice(0, 4);

    private final EvmNode node;

    public FeeOracle(EvmNode node) {
        this.node = node;
    }

    public Uni<Fees> current(boolean legacy) {
        if (legacy) {
            return node.rpc().call("eth_gasPrice").map(price -> new Fees(Quantity.parse(price), BigInteger.ZERO));
        }
        return node.rpc()
                .call("eth_feeHistory", Quantity.hex(HISTORY_BLOCKS), "latest", List.of(TIP_PERCENTILE))
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(NullNode.getInstance())
                .chain(history ->
                        baseFee(history).chain(baseFee -> tip(history, baseFee).map(tip -> new Fees(baseFee, tip))));
    }

    /** The L1 data fee in wei that an OP Stack chain charges on top of gas. The oracle allows for the signature. */
    public Uni<BigInteger> l1Fee(UnsignedTransaction transaction) {
        byte[] payload = transaction.signingPayload().toArray();
        Bytes data = Bytes.concat(
                GET_L1_FEE.toArray(), Words.of(Words.LENGTH), Words.of(payload.length), Words.padRight(payload));
        return askOracle(data);
    }

    /**
     * The operator fee in wei that an OP Stack chain charges for this much gas. A sender must hold the fee for its whole
     * gas limit. Before the Isthmus upgrade the oracle has no such method, and the fee is zero.
     */
    public Uni<BigInteger> operatorFee(long gas) {
        return askOracle(Bytes.concat(GET_OPERATOR_FEE.toArray(), Words.of(gas)))
                .onFailure(failure -> failure instanceof NodeException e && e.isContractsFault())
                .recoverWithItem(BigInteger.ZERO);
    }

    private Uni<BigInteger> askOracle(Bytes data) {
        return node.call(CallRequest.of(null, new Call(GAS_PRICE_ORACLE, BigInteger.ZERO, data)))
                .map(fee -> {
                    if (fee.length() != Words.LENGTH) {
                        throw new NodeException(
                                NodeException.Kind.REFUSED, "The chain has no OP Stack gas price oracle");
                    }
                    return fee.toUnsigned();
                });
    }

    private Uni<BigInteger> baseFee(JsonNode history) {
        JsonNode baseFees = history.path("baseFeePerGas");
        if (!baseFees.isEmpty()) {
            return Uni.createFrom().item(Quantity.parse(baseFees.path(baseFees.size() - 1)));
        }
        return node.latestBlock()
                .map(block -> Optional.ofNullable(block.baseFee())
                        .orElseThrow(() -> new NodeException(
                                NodeException.Kind.REFUSED, "The chain has no base fee, so it needs legacy pricing")));
    }

    private Uni<BigInteger> tip(JsonNode history, BigInteger baseFee) {
        JsonNode rewards = history.path("reward");
        List<BigInteger> tips = IntStream.range(0, rewards.size())
                .filter(block -> history.path("gasUsedRatio").path(block).asDouble() > 0
                        && rewards.path(block).has(0))
                .mapToObj(block -> Quantity.parse(rewards.path(block).path(0)))
                .sorted()
                .toList();
        // Blocks that hold only a rollup's own system transaction show a tip of zero, which pools may refuse.
        if (tips.isEmpty() || tips.get(tips.size() / 2).signum() == 0) {
            return suggestedTip(baseFee);
        }
        return Uni.createFrom().item(tips.get(tips.size() / 2));
    }

    private Uni<BigInteger> suggestedTip(BigInteger baseFee) {
        return node.rpc()
                .call("eth_maxPriorityFeePerGas")
                .map(Quantity::parse)
                .onFailure(NodeException::isRefusal)
                .recoverWithUni(() -> node.rpc()
                        .call("eth_gasPrice")
                        .map(price -> Quantity.parse(price).subtract(baseFee).max(BigInteger.ZERO)));
    }
}
