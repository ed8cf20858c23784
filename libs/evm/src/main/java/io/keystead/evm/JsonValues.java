package io.keystead.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException.Kind;
import java.math.BigInteger;

/** Reads Solidity's values from JSON, by the same rules for typed data and for call arguments. */
public final class JsonValues {
    private static final double LARGEST_EXACT_DOUBLE = 0x1p53 - 1;

    private JsonValues() {}

    /** A JSON number, or a string in decimal or 0x hex. */
    public static BigInteger integer(JsonNode value, boolean signed, int bits) {
        BigInteger number = wholeNumber(present(value));
        if (!signed && number.signum() < 0) {
            throw new InvalidValueException(Kind.AMOUNT, "is negative");
        }
        if (number.bitLength() > (signed ? bits - 1 : bits)) {
            throw new InvalidValueException(Kind.AMOUNT, "is out of range for " + (signed ? "int" : "uint") + bits);
        }
        return number;
    }

    public static Address address(JsonNode value) {
        return Address.parse(present(value).asText());
    }

    public static boolean bool(JsonNode value) {
        if (!present(value).isBoolean()) {
            throw new InvalidValueException("is not the JSON value true or false");
        }
        return value.booleanValue();
    }

    public static String string(JsonNode value) {
        if (!present(value).isTextual()) {
            throw new InvalidValueException("is not a string");
        }
        return value.asText();
    }

    /** Needs the 0x, because some libraries read a string without it as text. */
    public static Bytes bytes(JsonNode value) {
        if (!Text.hasHexPrefix(Text.trim(present(value).asText()))) {
            throw new InvalidValueException("is not a hex string that starts with 0x");
        }
        return Bytes.parse(value.asText());
    }

    public static Bytes bytes(JsonNode value, int length) {
        Bytes bytes = bytes(value);
        if (bytes.length() != length) {
            throw new InvalidValueException("has %d bytes, but its type takes %d".formatted(bytes.length(), length));
        }
        return bytes;
    }

    /** An array of the given length; a negative length allows any. */
    public static JsonNode array(JsonNode value, int length) {
        if (!present(value).isArray()) {
            throw new InvalidValueException("is not an array");
        }
        if (length >= 0 && value.size() != length) {
            throw new InvalidValueException("has %d items, but its type takes %d".formatted(value.size(), length));
        }
        return value;
    }

    public static JsonNode object(JsonNode value) {
        if (!present(value).isObject()) {
            throw new InvalidValueException("is not an object");
        }
        return value;
    }

    private static JsonNode present(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            throw new InvalidValueException("is missing");
        }
        return value;
    }

    private static BigInteger wholeNumber(JsonNode value) {
        if (value.isIntegralNumber()) {
            return value.bigIntegerValue();
        }
        if (!value.isNumber()) {
            return Amounts.parseSigned(value.asText());
        }
        if (Math.abs(value.doubleValue()) > LARGEST_EXACT_DOUBLE) {
            throw new InvalidValueException(Kind.AMOUNT, "is too large to be exact as a number; send it as a string");
        }
        if (!value.canConvertToExactIntegral()) {
            throw new InvalidValueException(Kind.AMOUNT, "is not a whole number");
        }
        return value.bigIntegerValue();
    }
}
