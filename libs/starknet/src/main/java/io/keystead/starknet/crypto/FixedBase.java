package io.keystead.starknet.crypto;

import org.jspecify.annotations.Nullable;

/**
 * Fixed-base scalar multiplication on the Stark curve. The base's multiples are precomputed for each window of the
 * scalar, so multiplying needs only additions.
 */
final class FixedBase {
    private final int bits;
    private final Point.Affine[][] windows;

    /** {@code windows[i][d - 1]} is d·2^(i·bits)·base. */
    FixedBase(Point.Affine base, int bits, int count) {
        this.bits = bits;
        windows = new Point.Affine[count][];
        Point.Affine next = base;
        for (int i = 0; i < count; i++) {
            windows[i] = Point.multiples(next, 1 << bits, Fp.ONE);
            next = windows[i][(1 << bits) - 1];
        }
    }

    /**
     * Returns {@code start} plus a multiple of the base, in variable time, so the scalar must be public. Only as many
     * of its low bits are used as the windows cover. Null stands for the point at infinity.
     */
    @Nullable
    Point addMultiple(@Nullable Point start, byte[] bigEndian) {
        Point sum = start;
        for (int i = 0; i < windows.length; i++) {
            int digit = digit(bigEndian, i * bits);
            if (digit != 0) {
                sum = sum == null ? windows[i][digit - 1].point() : sum.plus(windows[i][digit - 1]);
            }
        }
        return sum;
    }

    private int digit(byte[] bigEndian, int lowestBit) {
        int span = 0;
        int last = bigEndian.length - 1 - lowestBit / 8;
        for (int i = Math.max(0, last - 2); i <= last; i++) {
            span = (span << 8) | (bigEndian[i] & 0xff);
        }
        return (span >> (lowestBit % 8)) & ((1 << bits) - 1);
    }

    /**
     * Multiplies by a secret scalar from 1 to the order less one, and needs windows of 4 bits. It reads the same
     * entries and makes the same additions whatever the digits are. The running sum is a smaller multiple than the next
     * entry, so the two never have the same x.
     */
    Point timesSecret(long[] scalar) {
        Point sum = windows[0][0].point();
        long stillEmpty = -1;
        for (int i = 0; i < windows.length; i++) {
            int digit = Limbs.nibble(scalar, i);
            Point.Affine entry = windows[i][0];
            for (int candidate = 2; candidate < 16; candidate++) {
                entry = entry.select(windows[i][candidate - 1], Limbs.maskIfZero(digit ^ candidate));
            }
            long skip = Limbs.maskIfZero(digit);
            sum = sum.plus(entry).select(entry.point(), stillEmpty).select(sum, skip);
            stillEmpty &= skip;
        }
        return sum;
    }
}
