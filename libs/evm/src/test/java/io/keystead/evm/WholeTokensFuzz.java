package io.keystead.evm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class WholeTokensFuzz {
    @Test
    void anAmountIsRefusedOrIsReadWithoutRounding() throws IOException {
        Jazzer.fuzz(
                getClass(), Stream.of("\6" + "1.5", "\22 .000000000000000001 ", "\0" + Amounts.MAX, "\2" + "007.100"));
    }

    /** The first byte is the token's decimals. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        int decimals = Byte.toUnsignedInt(input[0]) % 78;
        String text = new String(input, 1, input.length - 1, UTF_8);
        BigInteger units;
        try {
            units = Amounts.parseWholeTokens(text, decimals);
        } catch (InvalidValueException refused) {
            return;
        }
        // The same by moving the point in the text.
        String[] parts = (Text.trim(text) + ".").split("\\.", -1);
        String fraction = parts[1] + "0".repeat(decimals);
        assertThat(fraction.substring(decimals)).matches("0*");
        assertThat(units)
                .isEqualTo(new BigInteger("0" + parts[0] + fraction.substring(0, decimals)))
                .isBetween(BigInteger.ZERO, Amounts.MAX);
        assertThat(Amounts.parseWholeTokens(Amounts.format(units, decimals), decimals))
                .isEqualTo(units);
    }
}
