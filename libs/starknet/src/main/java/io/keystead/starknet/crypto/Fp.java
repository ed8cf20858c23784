package io.keystead.starknet.crypto;

import static io.keystead.starknet.crypto.Limbs.BITS;
import static io.keystead.starknet.crypto.Limbs.MASK;
import static io.keystead.starknet.crypto.Limbs.high;
import static io.keystead.starknet.crypto.Limbs.low;

import io.keystead.starknet.Felt;
import java.math.BigInteger;

/**
 * A number modulo P = 2^251 + 17·2^192 + 1, in Montgomery form with R = 2^260. It is kept below 2^253 and not below P,
 * so equal numbers may differ in their limbs. No operation branches on a value.
 */
final class Fp {
    /** P's limbs are 1, 0, 0 and these two, which makes reducing by it a few shifts. */
    private static final long P3 = 17L << 36;

    private static final int TOP_BIT = 43;
    private static final long[] P = Limbs.of(Felt.PRIME);
    private static final Fp R_SQUARED =
            raw(Limbs.of(BigInteger.ONE.shiftLeft(520).mod(Felt.PRIME)));
    private static final Fp R_INVERSE = new Fp(1, 0, 0, 0, 0);

    static final Fp ZERO = new Fp(0, 0, 0, 0, 0);
    static final Fp ONE = of(BigInteger.ONE);

    private final long l0;
    private final long l1;
    private final long l2;
    private final long l3;
    private final long l4;

    private Fp(long l0, long l1, long l2, long l3, long l4) {
        this.l0 = l0;
        this.l1 = l1;
        this.l2 = l2;
        this.l3 = l3;
        this.l4 = l4;
    }

    static Fp of(BigInteger number) {
        return raw(Limbs.of(number)).times(R_SQUARED);
    }

    static Fp ofHex(String hex) {
        return of(new BigInteger(hex, 16));
    }

    /** The number itself, below P. */
    long[] limbs() {
        Fp plain = times(R_INVERSE);
        return Limbs.reduceOnce(new long[] {plain.l0, plain.l1, plain.l2, plain.l3, plain.l4}, P);
    }

    Felt toFelt() {
        return Felt.of(new BigInteger(1, Limbs.bytes(limbs())));
    }

    boolean isZero() {
        return Limbs.maskIfZero(limbs()) != 0;
    }

    /** Selects without a branch: {@code other} if the mask is all ones, and this if it is zero. */
    Fp select(Fp other, long mask) {
        return new Fp(
                l0 ^ (mask & (l0 ^ other.l0)),
                l1 ^ (mask & (l1 ^ other.l1)),
                l2 ^ (mask & (l2 ^ other.l2)),
                l3 ^ (mask & (l3 ^ other.l3)),
                l4 ^ (mask & (l4 ^ other.l4)));
    }

    Fp plus(Fp other) {
        return sum(1, this, 1, other, 0, ZERO);
    }

    Fp minus(Fp other) {
        return sum(1, this, -1, other, 0, ZERO);
    }

    /** i·a + j·b + k·c, for factors from -8 to 8. */
    static Fp sum(int i, Fp a, int j, Fp b, int k, Fp c) {
        long top = i * a.l4 + j * b.l4 + k * c.l4;
        // Taking away one P fewer than the top limb suggests leaves between 2^250 and 2^253, whatever the sign was.
        long excess = (top >> TOP_BIT) - 1;
        return carried(
                i * a.l0 + j * b.l0 + k * c.l0 - excess,
                i * a.l1 + j * b.l1 + k * c.l1,
                i * a.l2 + j * b.l2 + k * c.l2,
                i * a.l3 + j * b.l3 + k * c.l3 - excess * P3,
                top - (excess << TOP_BIT));
    }

    Fp times(Fp b) {
        long a0 = l0;
        long a1 = l1;
        long a2 = l2;
        long a3 = l3;
        long a4 = l4;
        long t0 = 0;
        long t1 = 0;
        long t2 = 0;
        long t3 = 0;
        long t4 = 0;
        for (int row = 0; row < Limbs.COUNT; row++) {
            // Adding m·P clears the lowest limb, which is then shifted out.
            long lowest = t0 + low(a0, b.l0);
            long m = -lowest & MASK;
            t0 = t1 + high(a0, b.l0) + low(a0, b.l1) + ((lowest + m) >>> BITS);
            t1 = t2 + high(a0, b.l1) + low(a0, b.l2);
            t2 = t3 + high(a0, b.l2) + low(a0, b.l3) + low(m, P3);
            t3 = t4 + high(a0, b.l3) + low(a0, b.l4) + ((17 * m) >>> 16) + ((m << TOP_BIT) & MASK);
            t4 = high(a0, b.l4) + (m >>> (BITS - TOP_BIT));
            a0 = a1;
            a1 = a2;
            a2 = a3;
            a3 = a4;
        }
        return carried(t0, t1, t2, t3, t4);
    }

    Fp squared() {
        return times(this);
    }

    /** This to the power P - 2, which is (2^59 + 16)·2^192 + (2^192 - 1). Zero gives zero. */
    Fp inverse() {
        Fp ones = squared().times(this).squared().times(this);
        for (int length = 3; length < 192; length *= 2) {
            ones = ones.squared(length).times(ones);
        }
        Fp shifted = ones.times(this);
        return shifted.squared(55).times(shifted).squared(4).times(ones);
    }

    /** Euler's criterion, with (P - 1)/2 = (2^59 + 17)·2^191. */
    boolean isNonZeroSquare() {
        return squared(55)
                .times(this)
                .squared(4)
                .times(this)
                .squared(191)
                .minus(ONE)
                .isZero();
    }

    private Fp squared(int times) {
        Fp result = this;
        for (int i = 0; i < times; i++) {
            result = result.squared();
        }
        return result;
    }

    private static Fp carried(long t0, long t1, long t2, long t3, long t4) {
        long c1 = t1 + (t0 >> BITS);
        long c2 = t2 + (c1 >> BITS);
        long c3 = t3 + (c2 >> BITS);
        return new Fp(t0 & MASK, c1 & MASK, c2 & MASK, c3 & MASK, t4 + (c3 >> BITS));
    }

    private static Fp raw(long[] limbs) {
        return new Fp(limbs[0], limbs[1], limbs[2], limbs[3], limbs[4]);
    }
}
