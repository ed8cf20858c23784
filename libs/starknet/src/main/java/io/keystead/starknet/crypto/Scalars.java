package io.keystead.starknet.crypto;

import static io.keystead.starknet.crypto.Limbs.BITS;
import static io.keystead.starknet.crypto.Limbs.COUNT;
import static io.keystead.starknet.crypto.Limbs.MASK;

import java.math.BigInteger;
import java.util.Arrays;

/** Arithmetic modulo the curve's order, for secrets: nothing here branches on a value. Arguments are below the order. */
final class Scalars {
    static final BigInteger ORDER =
            new BigInteger("800000000000010ffffffffffffffffb781126dcae7b2321e66a241adc64d2f", 16);

    private static final long[] N = Limbs.of(ORDER);
    private static final long NEGATED_INVERSE =
            ORDER.negate().modInverse(BigInteger.ONE.shiftLeft(BITS)).longValueExact();
    private static final long[] R_SQUARED =
            Limbs.of(BigInteger.ONE.shiftLeft(2 * COUNT * BITS).mod(ORDER));
    private static final BigInteger INVERTING_POWER = ORDER.subtract(BigInteger.TWO);

    private Scalars() {}

    /** Whether a number of any size is from 1 to the order less one. */
    static boolean isValid(long[] number) {
        return (Limbs.maskIfBelow(number, N) & ~Limbs.maskIfZero(number)) != 0;
    }

    static long[] plus(long[] a, long[] b) {
        long[] sum = new long[COUNT];
        Arrays.setAll(sum, i -> a[i] + b[i]);
        return reduced(sum);
    }

    static long[] times(long[] a, long[] b) {
        return montgomery(montgomery(a, b), R_SQUARED);
    }

    /** By Fermat's little theorem. The branch is on the exponent, which is public. */
    static long[] dividedBy(long[] a, long[] divisor) {
        long[] base = montgomery(divisor, R_SQUARED);
        long[] power = base;
        for (int bit = INVERTING_POWER.bitLength() - 2; bit >= 0; bit--) {
            power = montgomery(power, power);
            if (INVERTING_POWER.testBit(bit)) {
                power = montgomery(power, base);
            }
        }
        return montgomery(a, power);
    }

    /** a·b / 2^260. */
    private static long[] montgomery(long[] a, long[] b) {
        long[] t = new long[COUNT];
        for (int row = 0; row < COUNT; row++) {
            long lowest = t[0] + Limbs.low(a[row], b[0]);
            long m = Limbs.low(lowest, NEGATED_INVERSE);
            long carry = (lowest + Limbs.low(m, N[0])) >>> BITS;
            for (int i = 1; i < COUNT; i++) {
                carry += Limbs.high(a[row], b[i - 1]) + Limbs.high(m, N[i - 1]);
                t[i - 1] = t[i] + Limbs.low(a[row], b[i]) + Limbs.low(m, N[i]) + carry;
                carry = 0;
            }
            t[COUNT - 1] = Limbs.high(a[row], b[COUNT - 1]) + Limbs.high(m, N[COUNT - 1]);
        }
        return reduced(t);
    }

    private static long[] reduced(long[] uncarried) {
        for (int i = 0; i < COUNT - 1; i++) {
            uncarried[i + 1] += uncarried[i] >>> BITS;
            uncarried[i] &= MASK;
        }
        return Limbs.reduceOnce(uncarried, N);
    }
}
