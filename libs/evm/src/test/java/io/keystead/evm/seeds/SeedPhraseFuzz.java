package io.keystead.evm.seeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.InvalidValueException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class SeedPhraseFuzz {
    private static final long HARDENED = 1L << 31;

    @Test
    void aPathAndAPhraseGiveOneKeyHoweverTheyAreWritten() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        "m/44'/60'/0'/0/7\n" + "test ".repeat(11) + "junk",
                        "2147483647\n" + "abandon ".repeat(23) + "art",
                        "M / 44h/60H/0’\n" + "あいこくしん\u3000".repeat(11) + "あおぞら"));
    }

    /** The first line is the path, and the rest is the phrase. */
    public static void fuzzerTestOneInput(byte[] input) {
        String[] parts = (new String(input, UTF_8) + "\n").split("\n", 2);
        DerivationPath path;
        SeedPhrase phrase;
        try {
            path = DerivationPath.parse(parts[0]);
            assertThat(path.steps()).hasSizeBetween(1, 16).allMatch(step -> step >= 0 && step < 2 * HARDENED);
            assertThat(DerivationPath.parse(write(path))).isEqualTo(path);
            phrase = SeedPhrase.parse(parts[1]);
        } catch (InvalidValueException refusal) {
            assertThat(refusal.problem()).matches("is not a path .*|must be from 0 to \\d+|must have .* and has \\d+");
            return;
        }
        phrase.fault().ifPresent(fault -> assertThat(fault).matches("its word \\d+ is not in .*|its checksum is .*"));
        SeedPhrase spaced = SeedPhrase.parse("\uFEFF " + parts[1].replace(" ", "\u00a0\t "));
        assertThat(spaced.privateKey("", path)).hasSize(32).isEqualTo(phrase.privateKey("", path));
    }

    private static String write(DerivationPath path) {
        return path.steps().stream()
                .map(step -> step >= HARDENED ? (step - HARDENED) + "'" : step.toString())
                .collect(Collectors.joining("/", "m/", ""));
    }
}
