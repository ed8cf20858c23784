package io.keystead.signing.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.InvalidValueException;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class PeriodsFuzz {
    @Test
    void aPeriodIsRefusedOrIsWhatTheJdkReadsAndIsWrittenBackTheSame() throws IOException {
        Jazzer.fuzz(getClass(), Stream.of("30s", " 10 M", "8784h", "366d"));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Duration period;
        try {
            period = Periods.parse(text);
        } catch (InvalidValueException refused) {
            return;
        }
        String plain = text.strip().replace(" ", "").toUpperCase(Locale.ROOT);
        assertThat(period)
                .isEqualTo(Duration.parse((plain.endsWith("D") ? "P" : "PT") + plain))
                .isBetween(Duration.ofSeconds(1), Duration.ofDays(366));
        assertThat(Periods.parse(Periods.write(period))).isEqualTo(period);
    }
}
