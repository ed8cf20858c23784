package io.keystead.starknet.typeddata;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.Poseidon;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The values that are one felt each. Text that libraries read in different ways is refused. */
public final class BasicValues {
    private static final int MAX_STRING_LENGTH = 16 * 1024;
    private static final Pattern NUMBER = Pattern.compile("\\d+|0[xX]\\p{XDigit}+");
    private static final Pattern NUMBER_ONLY_TO_JAVASCRIPT =
            Pattern.compile(" *([+-]?\\d+|0[xX]\\p{XDigit}+|0[bB][01]+|0[oO][0-7]+)? *");

    private BasicValues() {}

    static Felt encode(String type, JsonNode value, Revision revision) {
        return switch (type) {
            case "bool" -> JsonValues.bool(value) ? Felt.ONE : Felt.ZERO;
            case "u128", "timestamp" -> Felt.of(JsonValues.integer(value, false, 128));
            case "i128" -> Felt.of(JsonValues.integer(value, true, 128).mod(Felt.PRIME));
            case "ContractAddress", "ClassHash" -> address(value);
            case "selector" -> selector(JsonValues.string(value));
            case "string" -> revision == Revision.ACTIVE ? byteArray(JsonValues.string(value)) : felt(value);
            default -> felt(value);
        };
    }

    /** Digits and 0x hex are a number, the empty string is zero, and only other text is a short string. */
    public static Felt felt(JsonNode value) {
        if (!value.isTextual() || NUMBER.matcher(value.asText()).matches()) {
            return Felt.of(JsonValues.integer(value, false, 256));
        }
        Felt text = Felt.ofText(printable(value.asText()));
        if (!value.asText().isEmpty()
                && NUMBER_ONLY_TO_JAVASCRIPT.matcher(value.asText()).matches()) {
            throw new InvalidValueException(
                    "is a number to some wallets and text to others. Write plain digits or 0x hex");
        }
        return text;
    }

    public static Felt address(JsonNode value) {
        return Felt.of(JsonValues.integer(value, false, 256));
    }

    /** A value of the type selector as a call's entry point: its name if it is a plain one, and otherwise its hash. */
    public static String selectorName(JsonNode value) {
        String name = JsonValues.string(value);
        return name.matches("[A-Za-z_]\\w{0,99}") ? name : selector(name).toString();
    }

    private static Felt selector(String name) {
        return name.matches("0[xX]\\p{XDigit}+") ? Felt.parse(name) : Felt.selector(name);
    }

    private static Felt byteArray(String text) {
        if (text.length() > MAX_STRING_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_STRING_LENGTH + " characters");
        }
        int words = printable(text).length() / Felt.MAX_TEXT_LENGTH;
        List<Felt> felts = new ArrayList<>(List.of(Felt.of(words)));
        for (int word = 0; word <= words; word++) {
            int start = word * Felt.MAX_TEXT_LENGTH;
            felts.add(Felt.ofText(text.substring(start, Math.min(text.length(), start + Felt.MAX_TEXT_LENGTH))));
        }
        felts.add(Felt.of(text.length() % Felt.MAX_TEXT_LENGTH));
        return Poseidon.hashAll(felts);
    }

    private static String printable(String text) {
        if (!text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            throw new InvalidValueException("is not printable ASCII, which is all that wallets hash alike");
        }
        return text;
    }
}
