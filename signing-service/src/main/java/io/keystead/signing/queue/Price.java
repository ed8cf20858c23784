package io.keystead.signing.queue;

import java.math.BigInteger;
import java.util.Optional;

/** What a transaction offers for a unit of work, in the chain's smallest coin. */
public record Price(BigInteger max, BigInteger tip) {
    public Price {
        tip = tip.min(max);
    }

    public Price cappedAt(BigInteger ceiling) {
        return new Price(max.min(ceiling), tip);
    }

    /** The lowest offer that nodes would take as a replacement for this one. */
    public Price leastReplacement() {
        return new Price(raise(max), raise(tip));
    }

    public boolean isBelow(Price other) {
        return max.compareTo(other.max) < 0 || tip.compareTo(other.tip) < 0;
    }

    /** The next offer, or empty if the ceiling leaves no room for one that nodes would take as a replacement. */
    public Optional<Price> replacement(Price market, BigInteger ceiling) {
        return raise(max).compareTo(ceiling) > 0
                ? Optional.empty()
                : Optional.of(new Price(raise(max).max(market.max), raise(tip).max(market.tip)).cappedAt(ceiling));
    }

    /** A quarter above both this offer and the market, or empty as for {@link #replacement}. */
    public Optional<Price> faster(Price market, BigInteger ceiling) {
        BigInteger higherMax = max.max(market.max);
        BigInteger higherTip = tip.max(market.tip);
        return replacement(
                new Price(higherMax.add(higherMax.shiftRight(2)), higherTip.add(higherTip.shiftRight(2))), ceiling);
    }

    /** Nodes ask 10% more of both fields, and some refuse exactly 10%. */
    private static BigInteger raise(BigInteger amount) {
        return amount.add(amount.shiftRight(3)).add(BigInteger.ONE);
    }
}
