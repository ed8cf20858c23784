package io.keystead.starknet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.evm.Amounts;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Keccak;
import io.keystead.evm.Text;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A field element: Starknet's number, address and hash. Two are equal if their numbers are, however they were written. */
public final class Felt implements Comparable<Felt> {
    public static final BigInteger PRIME =
            new BigInteger("800000000000011000000000000000000000000000000000000000000000001", 16);
    public static final Felt ZERO = of(0);
    public static final Felt ONE = of(1);
    public static final int MAX_TEXT_LENGTH = 31;

    private final BigInteger value;

    private Felt(BigInteger value) {
        this.value = value;
    }

    public static Felt of(BigInteger value) {
        if (value.signum() < 0 || value.compareTo(PRIME) >= 0) {
            throw new InvalidValueException("is out of range for a felt");
        }
        return new Felt(value);
    }

    public static Felt of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** Decimal or 0x hex, with any padding. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Felt parse(String number) {
        return of(Amounts.parse(number));
    }

    /**
     * Parses an address. Only 0x hex is accepted, so that an address that lost its 0x is not read as a decimal number.
     */
    public static Felt address(String hex) {
        String text = Text.trim(hex);
        if (!text.matches("0[xX]\\p{XDigit}{1,64}") || Amounts.parse(text).bitLength() > 251) {
            throw new InvalidValueException(
                    InvalidValueException.Kind.ADDRESS, "is not a Starknet address (0x and hex, below 2^251)");
        }
        return parse(text);
    }

    /** A short string: up to 31 ASCII characters, read as a big-endian number. */
    public static Felt ofText(String text) {
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_TEXT_LENGTH + " characters");
        }
        if (!text.chars().allMatch(c -> c < 0x80)) {
            throw new InvalidValueException("is not ASCII");
        }
        return new Felt(new BigInteger(1, text.getBytes(US_ASCII)));
    }

    /** The low 250 bits of the name's Keccak-256. */
    public static Felt selector(String name) {
        byte[] hash = Keccak.hash(Text.utf8(name));
        hash[0] &= 0x03;
        return new Felt(new BigInteger(1, hash));
    }

    public BigInteger value() {
        return value;
    }

    /** Hex with all 64 digits, as wallets show an address. */
    public String padded() {
        return "0x%064x".formatted(value);
    }

    /** Hex without leading zeros, as nodes require. */
    @JsonValue
    @Override
    public String toString() {
        return "0x" + value.toString(16);
    }

    @Override
    public int compareTo(Felt other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Felt that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }
}
