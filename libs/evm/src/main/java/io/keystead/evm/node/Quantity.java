package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads and writes JSON-RPC's hex values. They come from a node, so a malformed one throws a {@link NodeException}. */
public final class Quantity {
    private static final Pattern HEX = Pattern.compile("0x[0-9a-fA-F]{1,64}");

    private Quantity() {}

    public static BigInteger parse(JsonNode value) {
        if (!HEX.matcher(value.asText()).matches()) {
            throw NodeException.malformed("a hex quantity");
        }
        return new BigInteger(value.asText().substring(2), 16);
    }

    public static long parseLong(JsonNode value) {
        BigInteger number = parse(value);
        if (number.bitLength() >= Long.SIZE) {
            throw NodeException.malformed("a quantity below 2^63");
        }
        return number.longValue();
    }

    public static Bytes bytes(JsonNode value) {
        if (!value.asText().startsWith("0x")) {
            throw NodeException.malformed("hex data");
        }
        try {
            return Bytes.parse(value.asText());
        } catch (InvalidValueException e) {
            throw NodeException.malformed("hex data");
        }
    }

    public static Address address(JsonNode value) {
        Bytes bytes = bytes(value);
        if (bytes.length() != Address.LENGTH) {
            throw NodeException.malformed("an address");
        }
        return Address.of(bytes.toArray());
    }

    public static String hex(BigInteger number) {
        return "0x" + Amounts.requireUint256(number).toString(16);
    }

    public static String hex(long number) {
        return hex(BigInteger.valueOf(number));
    }
}
