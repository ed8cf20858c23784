package io.keystead.evm;

import java.math.BigInteger;
import java.util.Arrays;

/** The EVM's 32-byte words. */
public final class Words {
    public static final int LENGTH = 32;

    private Words() {}

    /** Big-endian; a negative number in two's complement. */
    public static byte[] of(BigInteger number) {
        if (number.bitLength() > (number.signum() < 0 ? 255 : 256)) {
            throw new IllegalArgumentException("The number does not fit in a word");
        }
        byte[] minimal = number.toByteArray();
        int length = Math.min(minimal.length, LENGTH);
        byte[] word = new byte[LENGTH];
        Arrays.fill(word, (byte) (number.signum() < 0 ? -1 : 0));
        System.arraycopy(minimal, minimal.length - length, word, LENGTH - length, length);
        return word;
    }

    public static byte[] of(long number) {
        return of(BigInteger.valueOf(number));
    }

    public static byte[] of(Address address) {
        return of(new BigInteger(1, address.toArray()));
    }

    /** The bytes followed by zeros, up to a whole number of words. */
    public static byte[] padRight(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + LENGTH - 1) / LENGTH * LENGTH);
    }
}
