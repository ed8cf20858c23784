package io.keystead.evm.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is learnt about a provider, on a simulated clock. */
class PacerTest {
    private static final long SECOND = 1_000_000_000;
    private static final double NO_BUDGET = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 25, 100, 1000})
    void aBusyClientGetsMostOfTheLimitAndIsSeldomTurnedAway(int limit) {
        Pacer pacer = new Pacer(NO_BUDGET, 0);
        int seconds = 600;
        int[] served = new int[seconds];
        int turnedAway = 0;
        for (long now = 0; now < seconds * SECOND; now += SECOND / 200) {
            int calls = Math.min(BatchLimit.MAX, pacer.burst(now));
            if (pacer.delay(calls, now) > 0) {
                continue;
            }
            pacer.sent(calls, now);
            if (served[(int) (now / SECOND)] + calls <= limit) {
                served[(int) (now / SECOND)] += calls;
                pacer.accepted(calls, now);
            } else {
                turnedAway++;
                pacer.limited(calls, now, Duration.ofSeconds(1), now);
            }
        }

        assertThat(Arrays.stream(served).sum()).isGreaterThan(seconds * limit / 2);
        assertThat(turnedAway).isLessThan(seconds / 5);
    }

    @Test
    void theBudgetHoldsAndALearntRateIsForgotten() {
        Pacer pacer = new Pacer(50, 0);
        int sent = 0;
        for (long now = 0; now < 10 * SECOND; now += SECOND / 1000) {
            if (pacer.delay(1, now) == 0) {
                pacer.sent(1, now);
                sent++;
            }
        }
        assertThat(sent).isBetween(500, 510);

        pacer.limited(10, 10 * SECOND, Duration.ofDays(400_000), 10 * SECOND);
        assertThat(pacer.rate(11 * SECOND)).isLessThan(45);
        assertThat(pacer.delay(1, 10 * SECOND)).isEqualTo(Pacer.LONGEST_PAUSE.toNanos());
        assertThat(pacer.rate(71 * SECOND)).isEqualTo(50);
    }

    @Test
    void anyBatchCapIsFoundWithFewRefusals() {
        Random random = new Random(1);
        for (int cap = 1; cap <= BatchLimit.MAX; cap++) {
            BatchLimit limit = new BatchLimit();
            int refusals = 0;
            for (int round = 0; round < 100; round++) {
                int size = Math.min(limit.size(), 1 + random.nextInt(300));
                if (size > cap) {
                    refusals++;
                    limit.refused(size, "batch too large", round);
                } else {
                    limit.accepted(size, round);
                }
            }
            assertThat(limit.size()).isEqualTo(cap);
            assertThat(refusals).isLessThanOrEqualTo(8);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3                             | PT3S
            ' 0.5 '                       | PT0.5S
            Wed, 21 Oct 2015 07:28:30 GMT | PT30S
            Wed, 21 Oct 2015 07:00:00 GMT | PT0S
            -1                            |
            soon                          |
            """)
    void retryAfterIsSecondsOrADate(String header, Duration expected) {
        assertThat(RetryAfter.parse(header, Instant.parse("2015-10-21T07:28:00Z")))
                .isEqualTo(expected);
    }
}
