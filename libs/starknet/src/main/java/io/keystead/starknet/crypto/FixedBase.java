package io.keystead.starknet.crypto;

import org.jspecify.annotations.Nullable;

/** A point of the Stark curve with its multiples worked out for each digit of a factor, so that multiplying only adds. */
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

    /** For a public factor, whose lowest bits are used. A null sum is the point at infinity. */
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
     * For windows of 4 bits and a secret factor from 1 to the order less one. Every entry is read and every sum is made,
     * whatever the digits. The sum so far is a smaller multiple than the next entry, so the two never share an x.
     */
    Point timesSecret(long[] factor) {
        Point sum = windows[0][0].point();
        long stillEmpty = -1;
        for (int i = 0; i < windows.length; i++) {
            int digit = Limbs.nibble(factor, i);
            Point.Affine entry = windows[i][0];
            for (int candidate = 2; candidate < 16; candidate++) {
                entry = entry.or(windows[i][candidate - 1], Limbs.maskIfZero(digit ^ candidate));
            }
            long skip = Limbs.maskIfZero(digit);
            sum = sum.plus(entry).or(entry.point(), stillEmpty).or(sum, skip);
            stillEmpty &= skip;
        }
        return sum;
    }
}
