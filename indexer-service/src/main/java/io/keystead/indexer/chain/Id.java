package io.keystead.indexer.chain;

import com.fasterxml.jackson.annotation.JsonValue;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An address or a hash of any chain family, written as lower-case hex. */
public final class Id {
    /** Anyone can choose the addresses in a log, so they must not be able to foresee which ones collide. */
    private static final long SEED = new SecureRandom().nextLong();

    private final byte[] bytes;
    private final int hash;

    private Id(byte[] bytes) {
        this.bytes = bytes;
        this.hash = hash(bytes);
    }

    private static int hash(byte[] bytes) {
        long state = SEED;
        int at = 0;
        for (; at + Integer.BYTES <= bytes.length; at += Integer.BYTES) {
            state = mix(state
                    + (bytes[at] << 24
                            | (bytes[at + 1] & 0xff) << 16
                            | (bytes[at + 2] & 0xff) << 8
                            | (bytes[at + 3] & 0xff)));
        }
        for (; at < bytes.length; at++) {
            state = mix(state + bytes[at]);
        }
        return (int) state;
    }

    private static long mix(long value) {
        long product = value * 0x9e3779b97f4a7c15L;
        return product ^ (product >>> 32);
    }

    /** Does not copy the array, since a backfill makes millions of ids. The caller must not change it afterwards. */
    public static Id wrap(byte[] bytes) {
        return new Id(bytes);
    }

    /** Reads {@code 0x} hex that is known to be well formed. */
    public static Id ofHex(String hex) {
        return new Id(HexFormat.of().parseHex(hex, 2, hex.length()));
    }

    /** The array itself, to be read only. */
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Id that && hash == that.hash && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @JsonValue
    @Override
    public String toString() {
        return "0x" + HexFormat.of().formatHex(bytes);
    }
}
