package io.keystead.signing.chains.evm;

import io.keystead.evm.Call;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.FeeOracle;
import io.keystead.evm.node.Fees;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.BuiltInNetworks;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.SendingSettings;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.queue.Price;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Prices transactions from each network's fee history, under the operator's cap. */
@Singleton
class GasPrices {
    /** Balances are checked against more than the oracle says, because the L1 fee moves and cannot be capped. */
    private static final BigInteger L1_FEE_MARGIN = BigInteger.TWO;

    private final EvmNodes nodes;
    private final Map<String, Uni<Prices>> recent = new ConcurrentHashMap<>();

    GasPrices(EvmNodes nodes) {
        this.nodes = nodes;
    }

    /**
     * @param offer what to sign: room for the base fee to double
     * @param expected what a unit of gas is likely to cost
     */
    record Prices(Price offer, BigInteger expected) {}

    /** One reading serves every queue for a poll interval. */
    Uni<Prices> current(Network network) {
        return Contexts.resumeHere(recent.computeIfAbsent(
                network.id(),
                id -> new FeeOracle(nodes.require(network))
                        .current(isLegacy(network))
                        .map(fees -> price(fees, network))
                        .memoize()
                        .forFixedDuration(network.pollInterval())));
    }

    /** The wei to set aside for the L1 data fee and the operator fee; zero except on OP Stack chains. */
    static Uni<BigInteger> l1Fee(Network network, EvmNode node, Call call, long gasLimit) {
        var sample = new UnsignedTransaction(
                network.chainId(),
                Integer.MAX_VALUE,
                call,
                GasLimits.MAX_GAS,
                cap(network),
                cap(network),
                false,
                List.of());
        return l1Fee(network, node, sample, gasLimit);
    }

    /** The data fee is for all of the sample's bytes, its access list included. */
    static Uni<BigInteger> l1Fee(Network network, EvmNode node, UnsignedTransaction sample, long gasLimit) {
        if (!BuiltInNetworks.chargesL1Fee(network)) {
            return Uni.createFrom().item(BigInteger.ZERO);
        }
        var oracle = new FeeOracle(node);
        return Uni.combine()
                .all()
                .unis(oracle.l1Fee(sample), oracle.operatorFee(gasLimit))
                .with((data, operator) -> data.multiply(L1_FEE_MARGIN).add(operator));
    }

    static BigInteger cap(Network network) {
        return network.fees().maxFeeGwei().movePointRight(9).toBigInteger();
    }

    static boolean isLegacy(Network network) {
        return network.fees().pricing() == SendingSettings.Pricing.LEGACY;
    }

    private static Prices price(Fees fees, Network network) {
        BigInteger base = fees.baseFee();
        Price offer = (isLegacy(network)
                        ? new Price(base, base)
                        : new Price(base.shiftLeft(1).add(fees.tip()), fees.tip()))
                .cappedAt(cap(network));
        return new Prices(offer, base.add(base.shiftRight(2)).add(fees.tip()).min(offer.max()));
    }
}
