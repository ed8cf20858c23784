package io.keystead.indexer.chain;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An address or a hash of any chain family, written as lower-case hex. */
public final class Id {
    private final byte[] bytes;
    private final int hash;

    private Id(byte[] bytes) {
        this.bytes = bytes;
        this.hash = Arrays.hashCode(bytes);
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
