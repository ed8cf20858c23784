package io.keystead.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Call data whose arguments are all single words. */
public final class Calls {
    private Calls() {}

    /** Each word is a number, or text in decimal or hex. */
    public static String data(String signature, Object... words) {
        return Bytes.of(signature.getBytes(UTF_8)).keccak().slice(0, 4)
                + Stream.of(words)
                        .map(word -> "%064x".formatted(Amounts.parse(word.toString())))
                        .collect(Collectors.joining());
    }

    /** A made-up address, the same for the same number. */
    public static String address(long number) {
        return Bytes.of(Words.of(number)).keccak().slice(0, Address.LENGTH).toString();
    }
}
