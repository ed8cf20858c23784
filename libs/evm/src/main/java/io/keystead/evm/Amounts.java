package io.keystead.evm;

import io.keystead.evm.InvalidValueException.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts in a token's smallest unit. */
public final class Amounts {
    public static final BigInteger MAX = BigInteger.TWO.pow(256).subtract(BigInteger.ONE);

    /** Leaves room for zero padding, and keeps BigInteger's quadratic parser away from long input. */
    private static final int MAX_CHARACTERS = 256;

    private static final Pattern INTEGER = Pattern.compile("(-?)(?:0[xX]([0-9a-fA-F]+)|([0-9]+))");

    private static final Pattern WHOLE_TOKENS = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");

    private Amounts() {}

    /** Reads a uint256, in decimal or as {@code 0x} hex. */
    public static BigInteger parse(String text) {
        return requireUint256(parseSigned(text));
    }

    /** Reads a whole number of either sign, and leaves its range to the caller. */
    public static BigInteger parseSigned(String text) {
        String trimmed = Text.trim(text);
        if (trimmed.length() > MAX_CHARACTERS) {
            throw new InvalidValueException(Kind.AMOUNT, "is longer than " + MAX_CHARACTERS + " characters");
        }
        Matcher number = INTEGER.matcher(trimmed);
        if (!number.matches()) {
            throw new InvalidValueException(Kind.AMOUNT, "is not a whole number in decimal or 0x hex");
        }
        BigInteger size =
                number.group(2) != null ? new BigInteger(number.group(2), 16) : new BigInteger(number.group(3));
        return trimmed.startsWith("-") ? size.negate() : size;
    }

    public static BigInteger requireUint256(BigInteger amount) {
        if (amount.signum() < 0) {
            throw new InvalidValueException(Kind.AMOUNT, "is negative");
        }
        if (amount.bitLength() > 256) {
            throw new InvalidValueException(Kind.AMOUNT, "does not fit in 256 bits");
        }
        return amount;
    }

    /** Reads whole tokens, and never rounds: "1.5" with 6 decimals is 1500000. A comma is refused, as it has two meanings. */
    public static BigInteger parseWholeTokens(String text, int decimals) {
        String trimmed = Text.trim(text);
        if (trimmed.length() > MAX_CHARACTERS || !WHOLE_TOKENS.matcher(trimmed).matches()) {
            throw new InvalidValueException(
                    Kind.AMOUNT, "is not a number of whole tokens such as 2.5, with no sign, comma or unit");
        }
        BigDecimal units = new BigDecimal(trimmed).movePointRight(decimals);
        if (units.stripTrailingZeros().scale() > 0) {
            throw new InvalidValueException(Kind.AMOUNT, "has more than the token's " + decimals + " decimals");
        }
        return requireUint256(units.toBigIntegerExact());
    }

    /** Writes whole tokens, exactly and with no trailing zeros: 1500000 with 6 decimals is "1.5". */
    public static String format(BigInteger amount, int decimals) {
        return new BigDecimal(amount, decimals).stripTrailingZeros().toPlainString();
    }
}
