package io.keystead.starknet.crypto;

import io.keystead.evm.Words;
import java.math.BigInteger;

/** Numbers below 2^260 as five limbs of 52 bits, lowest first. Nothing here branches on a number's value. */
final class Limbs {
    static final int COUNT = 5;
    static final int BITS = 52;
    static final long MASK = (1L << BITS) - 1;
    static final int BYTES = 32;

    private static final int NIBBLES_PER_LIMB = BITS / 4;

    private Limbs() {}

    /** Only for public numbers: the time that a BigInteger takes depends on its value. */
    static long[] of(BigInteger number) {
        return of(Words.of(number));
    }

    static long[] of(byte[] bigEndian) {
        long[] limbs = new long[COUNT];
        for (int i = 0; i < 2 * BYTES; i++) {
            long nibble = bigEndian[BYTES - 1 - i / 2] >> (i % 2 * 4) & 0xf;
            limbs[i / NIBBLES_PER_LIMB] |= nibble << (i % NIBBLES_PER_LIMB * 4);
        }
        return limbs;
    }

    static byte[] bytes(long[] limbs) {
        byte[] bigEndian = new byte[BYTES];
        for (int i = 0; i < BYTES; i++) {
            bigEndian[BYTES - 1 - i] = (byte) (nibble(limbs, 2 * i + 1) << 4 | nibble(limbs, 2 * i));
        }
        return bigEndian;
    }

    static int nibble(long[] limbs, int position) {
        return (int) (limbs[position / NIBBLES_PER_LIMB] >>> (position % NIBBLES_PER_LIMB * 4)) & 0xf;
    }

    /** The low 52 bits of a product of two limbs. */
    static long low(long a, long b) {
        return (a * b) & MASK;
    }

    /** The high 52 bits of a product of two limbs. */
    static long high(long a, long b) {
        return Math.multiplyHigh(a << 6, b << 6);
    }

    /** All ones if the value is zero, and otherwise zero. */
    static long maskIfZero(long value) {
        return ~((value | -value) >> 63);
    }

    static long maskIfZero(long[] limbs) {
        return maskIfZero(limbs[0] | limbs[1] | limbs[2] | limbs[3] | limbs[4]);
    }

    /** All ones if {@code a} is less than {@code b}, and otherwise zero. */
    static long maskIfBelow(long[] a, long[] b) {
        long borrow = 0;
        for (int i = 0; i < COUNT; i++) {
            borrow = (a[i] - b[i] + borrow) >> BITS;
        }
        return borrow;
    }

    /** Subtracts the modulus once, unless the number is already below it. */
    static long[] reduceOnce(long[] number, long[] modulus) {
        long subtract = ~maskIfBelow(number, modulus);
        long[] result = new long[COUNT];
        long carry = 0;
        for (int i = 0; i < COUNT; i++) {
            carry += number[i] - (modulus[i] & subtract);
            result[i] = carry & MASK;
            carry >>= BITS;
        }
        return result;
    }
}
