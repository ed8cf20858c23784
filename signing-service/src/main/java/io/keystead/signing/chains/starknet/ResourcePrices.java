package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Quote;
import io.keystead.signing.queue.Price;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What to offer for a transaction. The queue's one price is that of L2 gas, by which sequencers rank and replace. The other
 * two follow the latest block each time that a transaction is signed.
 */
record ResourcePrices(StarknetNetwork network, Resources current) {
    /** Sequencers refuse a larger bound. */
    private static final BigInteger MAX_L2_GAS = BigInteger.valueOf(1_000_000_000);

    Price offer() {
        return new Price(
                current.withMargin().l2Gas(),
                network.fees().tipGfri().movePointRight(9).toBigInteger());
    }

    TransactionHeader.Fee fee(Resources amounts, Price price) {
        return amounts.boundedAt(prices(price.max()), price.tip());
    }

    /** The most that the sender can be charged, which it must also hold. */
    BigInteger cost(Resources amounts, Price price) {
        return amounts.costAt(prices(price.max()), price.tip());
    }

    /** The highest price of L2 gas that keeps the cost within {@code fee} and under the operator's cap. */
    BigInteger priceWithin(Resources amounts, BigInteger fee, BigInteger tip) {
        BigInteger spare = fee.min(cap()).subtract(amounts.costAt(prices(BigInteger.ZERO), tip));
        return spare.signum() < 0 ? spare : spare.divide(amounts.l2Gas());
    }

    /** Null unless it would cost more than was quoted even at today's prices, with no margin on them. */
    @Nullable
    Failure aboveQuote(Quote quote, Resources amounts) {
        return amounts.costAt(current, offer().tip()).compareTo(quote.nativeFee()) <= 0
                ? null
                : Failure.of(
                        Reason.TX_FAILED,
                        "The fee has risen above the quote's %s, so nothing was sent. Prepare it again."
                                .formatted(NativeAmounts.show(network, quote.nativeFee())));
    }

    /** Null if the network's limit and the operator's cap allow it. */
    @Nullable
    Failure aboveCap(Resources amounts) {
        if (amounts.l2Gas().compareTo(MAX_L2_GAS) > 0) {
            return Failure.of(
                    Reason.SIMULATION_FAILED, "The calls need more than " + MAX_L2_GAS + " L2 gas, margin included.");
        }
        BigInteger cost = cost(amounts, offer());
        return cost.compareTo(cap()) <= 0
                ? null
                : Failure.of(
                        Reason.TX_FAILED,
                        "The fee could reach %s, and this server allows %s. Nothing was sent."
                                .formatted(NativeAmounts.show(network, cost), NativeAmounts.show(network, cap())));
    }

    private Resources prices(BigInteger l2Gas) {
        return current.withMargin().withL2Gas(l2Gas);
    }

    private BigInteger cap() {
        return NativeAmounts.inBaseUnits(network.fees().maxFee());
    }
}
