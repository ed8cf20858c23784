package io.keystead.evm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.evm.InvalidValueException.Kind;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An account's 20 bytes, written with the EIP-55 checksum. */
public final class Address implements AccountAddress {
    public static final int LENGTH = 20;
    public static final Address ZERO = new Address(new byte[LENGTH]);

    private static final byte[] DIGITS = "0123456789abcdef0123456789ABCDEF".getBytes(US_ASCII);

    private final byte[] bytes;

    private Address(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Address of(byte[] bytes) {
        if (bytes.length != LENGTH) {
            throw new InvalidValueException(Kind.ADDRESS, "is not 20 bytes long");
        }
        return new Address(bytes.clone());
    }

    /** Reads an address that a person may have typed: mixed case is a checksum, and must be right. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Address parse(String text) {
        Address address = parseAnyCase(text);
        String digits = Text.trim(text).substring(2);
        boolean mixedCase =
                !digits.equals(digits.toLowerCase(Locale.ROOT)) && !digits.equals(digits.toUpperCase(Locale.ROOT));
        if (mixedCase && !address.toString().endsWith(digits)) {
            throw new InvalidValueException(Kind.ADDRESS, "has a wrong checksum, so the address may be mistyped");
        }
        return address;
    }

    public static Address parseAnyCase(String text) {
        String trimmed = Text.trim(text);
        if (trimmed.length() != 2 + 2 * LENGTH || !Text.hasHexPrefix(trimmed) || !Text.isHex(trimmed.substring(2))) {
            throw new InvalidValueException(Kind.ADDRESS, "is not an address (0x and 40 hex digits)");
        }
        return new Address(HexFormat.of().parseHex(trimmed, 2, trimmed.length()));
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    @Override
    public String lowerHex() {
        return "0x" + HexFormat.of().formatHex(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @JsonValue
    @Override
    public String toString() {
        byte[] digits = new byte[2 * LENGTH];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = DIGITS[nibble(bytes, i)];
        }
        byte[] hash = Keccak.hash(digits);
        for (int i = 0; i < digits.length; i++) {
            digits[i] = DIGITS[nibble(bytes, i) + 16 * (nibble(hash, i) >> 3)];
        }
        return "0x" + new String(digits, US_ASCII);
    }

    private static int nibble(byte[] bytes, int index) {
        return (bytes[index / 2] >> (index % 2 == 0 ? 4 : 0)) & 0xf;
    }
}
