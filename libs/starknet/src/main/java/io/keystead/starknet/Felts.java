package io.keystead.starknet;

import static io.keystead.evm.InvalidValueException.within;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Amounts;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Encodes and decodes the Cairo values that take several felts: arrays, u256 and strings. */
public final class Felts {
    private static final int HALF_BITS = 128;

    private Felts() {}

    /** An array of JSON numbers, or of strings in decimal or 0x hex. */
    public static List<Felt> parse(JsonNode array, int maxLength) {
        if (JsonValues.array(array, -1).size() > maxLength) {
            throw new InvalidValueException("has more than " + maxLength + " felts");
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> within("[" + i + "]", () -> Felt.of(JsonValues.integer(array.get(i), false, 256))))
                .toList();
    }

    /** The u256 whose low half is at {@code index}. Empty if the list ends before it, or a half is too large. */
    public static Optional<BigInteger> u256(List<Felt> felts, int index) {
        if (index + 1 >= felts.size()) {
            return Optional.empty();
        }
        BigInteger low = felts.get(index).value();
        BigInteger high = felts.get(index + 1).value();
        return low.or(high).bitLength() > HALF_BITS
                ? Optional.empty()
                : Optional.of(high.shiftLeft(HALF_BITS).or(low));
    }

    public static List<Felt> ofU256(BigInteger number) {
        BigInteger high = Amounts.requireUint256(number).shiftRight(HALF_BITS);
        return List.of(Felt.of(number.subtract(high.shiftLeft(HALF_BITS))), Felt.of(high));
    }

    /** The number of items followed by the items, which is how Cairo serialises an array. */
    public static List<Felt> counted(List<Felt> items) {
        return joined(List.of(List.of(Felt.of(items.size())), items));
    }

    public static List<Felt> joined(List<List<Felt>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    /** Decodes one short string, a ByteArray, or an array of short strings. Anything else gives the empty string. */
    public static String text(List<Felt> felts) {
        if (felts.size() <= 1) {
            return words(felts);
        }
        if (felts.size() >= 3 && felts.get(0).equals(Felt.of(felts.size() - 3))) {
            return words(felts.subList(1, felts.size() - 1));
        }
        return felts.get(0).equals(Felt.of(felts.size() - 1)) ? words(felts.subList(1, felts.size())) : "";
    }

    private static String words(List<Felt> felts) {
        var bytes = new ByteArrayOutputStream();
        for (Felt felt : felts) {
            int length = (felt.value().bitLength() + 7) / 8;
            bytes.write(Words.of(felt.value()), Words.LENGTH - length, length);
        }
        return bytes.toString(UTF_8);
    }
}
