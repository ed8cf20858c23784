package io.keystead.starknet.transactions;

import java.math.BigInteger;

/** One number for each of the three things that Starknet charges for: an amount of each, or a price in FRI. */
public record Resources(BigInteger l1Gas, BigInteger l2Gas, BigInteger l1DataGas) {
    public static final Resources NONE = of(0, 0, 0);

    public static Resources of(long l1Gas, long l2Gas, long l1DataGas) {
        return new Resources(BigInteger.valueOf(l1Gas), BigInteger.valueOf(l2Gas), BigInteger.valueOf(l1DataGas));
    }

    public Resources plus(Resources other) {
        return new Resources(l1Gas.add(other.l1Gas), l2Gas.add(other.l2Gas), l1DataGas.add(other.l1DataGas));
    }

    /** Adds a safety margin of 50% to each number. */
    public Resources withMargin() {
        return plus(new Resources(l1Gas.shiftRight(1), l2Gas.shiftRight(1), l1DataGas.shiftRight(1)));
    }

    public Resources withL2Gas(BigInteger number) {
        return new Resources(l1Gas, number, l1DataGas);
    }

    public boolean isAnyBelow(Resources other) {
        return l1Gas.compareTo(other.l1Gas) < 0
                || l2Gas.compareTo(other.l2Gas) < 0
                || l1DataGas.compareTo(other.l1DataGas) < 0;
    }

    /** What these amounts cost. The tip is paid for each unit of L2 gas. */
    public BigInteger costAt(Resources prices, BigInteger tip) {
        return l1Gas.multiply(prices.l1Gas)
                .add(l2Gas.multiply(prices.l2Gas.add(tip)))
                .add(l1DataGas.multiply(prices.l1DataGas));
    }

    public TransactionHeader.Fee boundedAt(Resources prices, BigInteger tip) {
        return new TransactionHeader.Fee(
                tip,
                new TransactionHeader.Bound(l1Gas, prices.l1Gas),
                new TransactionHeader.Bound(l2Gas, prices.l2Gas),
                new TransactionHeader.Bound(l1DataGas, prices.l1DataGas));
    }
}
