package io.keystead.evm.abi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Why a contract reverted.
 *
 * @param explanation a clause in plain words, with no capital or full stop of its own
 * @param raw the contract's text or else the data in hex; like the explanation, one bounded line
 */
public record Revert(String explanation, Kind kind, String raw) {
    public enum Kind {
        INSUFFICIENT_BALANCE,
        SLIPPAGE,
        OTHER
    }

    private static final int MAX_TEXT = 256;
    private static final int MAX_RAW_BYTES = 512;
    private static final int SELECTOR = 4;
    private static final Bytes ERROR_STRING = Bytes.parse("0x08c379a0");

    /** Explains revert data. It never throws, since a contract can revert with any bytes. */
    public static Revert decode(Bytes data) {
        String hex = data.length() > MAX_RAW_BYTES ? data.slice(0, MAX_RAW_BYTES) + "…" : data.toString();
        if (data.length() < SELECTOR) {
            return new Revert("the contract gave no reason", Kind.OTHER, hex);
        }
        Bytes selector = data.slice(0, SELECTOR);
        Bytes arguments = data.slice(SELECTOR, data.length());
        Optional<Revert> known = selector.equals(ERROR_STRING)
                ? string(arguments).map(Revert::ofText)
                : CustomErrors.explain(selector, arguments, hex);
        return known.orElseGet(() -> new Revert("the contract gave the error " + selector, Kind.OTHER, hex));
    }

    /** Explains a reason that is already text. */
    public static Revert ofText(String reason) {
        String text = Text.printable(reason, MAX_TEXT);
        return text.isEmpty()
                ? new Revert("the contract gave no reason", Kind.OTHER, text)
                : RevertPhrases.explain(text);
    }

    /** Reads as much of the string as there is, since the account contract cuts long revert data short. */
    private static Optional<String> string(Bytes arguments) {
        int start = 2 * Words.LENGTH;
        if (arguments.length() < start || !arguments.slice(0, Words.LENGTH).equals(Bytes.of(Words.of(Words.LENGTH)))) {
            return Optional.empty();
        }
        int length = arguments
                .slice(Words.LENGTH, start)
                .toUnsigned()
                .min(BigInteger.valueOf(arguments.length() - start))
                .intValue();
        return Optional.of(new String(arguments.slice(start, start + length).toArray(), UTF_8));
    }
}
