package io.keystead.evm;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable byte string, written as lower-case hex after {@code 0x}. Not for secrets: it prints itself. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private final byte[] bytes;

    private Bytes(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Bytes of(byte[] bytes) {
        return new Bytes(bytes.clone());
    }

    /** Reads hex in any letter case, with or without {@code 0x}. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Bytes parse(String hex) {
        String text = Text.trim(hex);
        String digits = Text.hasHexPrefix(text) ? text.substring(2) : text;
        if (!Text.isHex(digits)) {
            throw new InvalidValueException("is not a hex string");
        }
        if (digits.length() % 2 != 0) {
            throw new InvalidValueException("has an odd number of hex digits");
        }
        return new Bytes(HexFormat.of().parseHex(digits));
    }

    public static Bytes concat(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            joined.writeBytes(part);
        }
        return new Bytes(joined.toByteArray());
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    public int length() {
        return bytes.length;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The bytes from {@code start} up to, but without, {@code end}. */
    public Bytes slice(int start, int end) {
        Objects.checkFromToIndex(start, end, bytes.length);
        return new Bytes(Arrays.copyOfRange(bytes, start, end));
    }

    /** These bytes as an unsigned big-endian number. */
    public BigInteger toUnsigned() {
        return new BigInteger(1, bytes);
    }

    public Bytes keccak() {
        return new Bytes(Keccak.hash(bytes));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @JsonValue
    @Override
    public String toString() {
        return "0x" + HexFormat.of().formatHex(bytes);
    }
}
