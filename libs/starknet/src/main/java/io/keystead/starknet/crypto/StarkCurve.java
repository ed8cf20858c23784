package io.keystead.starknet.crypto;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import java.math.BigInteger;

/** ECDSA verification on the Stark curve, y² = x³ + x + b. A public key is only an x, so either y will do. */
public final class StarkCurve {
    static final Point.Affine GENERATOR = Point.Affine.ofHex(
            "1ef15c18599971b7beced415a40f0c7deacfd9b0d1819e03d723d8bc943cfca",
            "5668060aa49730b7be4801df46ec62de53ecd11abe43a32873000c36e8dc1f");

    /** A hash, r and 1/s must each fit in this many bits, as Cairo's own check demands. */
    static final int BITS = 251;

    private static final Fp B = Fp.ofHex("6f21413efbe40de150e596d72f7a8c5609ad26c15c915c1f4cdfcb99cee9e89");
    private static final FixedBase G = new FixedBase(GENERATOR, 8, Limbs.BYTES);

    private StarkCurve() {}

    /**
     * Checks that r is the x of u·G ± v·Q without finding Q's y, since a square root in this field costs more than all
     * the rest. With g = y², the point (g·x, g²) is Q on an equivalent curve, whose x values are g times ours.
     */
    public static boolean verify(Felt publicKey, Felt hash, StarkSignature signature) {
        BigInteger r = signature.r().value();
        BigInteger s = signature.s().value();
        if (hash.value().bitLength() > BITS || !fits(r) || s.signum() == 0 || s.compareTo(Scalars.ORDER) >= 0) {
            return false;
        }
        BigInteger w = s.modInverse(Scalars.ORDER);
        Fp x = Fp.of(publicKey.value());
        Fp g = ySquared(x);
        if (!fits(w) || !g.isNonZeroSquare()) {
            return false;
        }
        Fp gg = g.squared();
        Point vQ = multiply(
                new Point.Affine(g.times(x), gg), Limbs.of(r.multiply(w).mod(Scalars.ORDER)), gg);
        var second = new Fraction(vQ.x(), vQ.z().squared().times(g));
        // As in FixedBase.timesSecret, the sum so far is always a smaller multiple than what is added to it.
        Point uG = G.addMultiple(null, Words.of(hash.value().multiply(w).mod(Scalars.ORDER)));
        return uG == null
                ? second.numerator.minus(Fp.of(r).times(second.denominator)).isZero()
                : isSumOrDifference(Fp.of(r), new Fraction(uG.x(), uG.z().squared()), second);
    }

    static boolean fits(BigInteger number) {
        return number.signum() > 0 && number.bitLength() <= BITS;
    }

    private record Fraction(Fp numerator, Fp denominator) {}

    /** Semaev's third summation polynomial, whose roots are the x of the two points' sum and of their difference. */
    private static boolean isSumOrDifference(Fp r, Fraction x1, Fraction x2) {
        Fp one = x1.denominator.times(x2.denominator);
        Fp left = x1.numerator.times(x2.denominator);
        Fp right = x2.numerator.times(x1.denominator);
        Fp sum = left.plus(right);
        Fp product = x1.numerator.times(x2.numerator);
        Fp bOne = B.times(one);
        Fp linear = Fp.sum(1, sum.times(product.plus(one)), 2, bOne.times(one), 0, Fp.ZERO);
        Fp constant = Fp.sum(1, product.minus(one).squared(), -4, bOne.times(sum), 0, Fp.ZERO);
        return Fp.sum(1, left.minus(right).times(r).squared(), -2, linear.times(r), 1, constant)
                .isZero();
    }

    /** For a factor from 1 to the order less one: the sum is then at least 16 times the base, and a digit is less. */
    private static Point multiply(Point.Affine base, long[] scalar, Fp a) {
        Point.Affine[] multiples = Point.multiples(base, 15, a);
        Point sum = null;
        for (int position = 62; position >= 0; position--) {
            int digit = Limbs.nibble(scalar, position);
            sum = sum == null ? null : sum.doubled(4, a);
            if (digit != 0) {
                sum = sum == null ? multiples[digit - 1].point() : sum.plus(multiples[digit - 1]);
            }
        }
        return requireNonNull(sum);
    }

    private static Fp ySquared(Fp x) {
        return Fp.sum(1, x.squared().times(x), 1, x, 1, B);
    }
}
