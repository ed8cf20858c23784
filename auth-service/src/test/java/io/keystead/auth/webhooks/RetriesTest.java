package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetriesTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void anOutageOfUpToAMinuteDelaysADeliveryByAtMostFifteenSecondsMore() {
        for (int outage = 1; outage <= 60; outage++) {
            Instant back = START.plusSeconds(outage);
            Instant now = START;
            Health health = Health.stored(0, null);
            for (int failures = 1; now.isBefore(back); failures++) {
                Attempt failed = new Attempt(now.toEpochMilli(), 0, 500, null, null);
                health = health.after(failed);
                now = now.plus(Collections.max(List.of(Retries.after(failures, failed), health.pause(now))));
            }
            assertThat(now).isBeforeOrEqualTo(back.plusSeconds(15));
        }
    }

    @Test
    void anEndpointIsPausedExactlyWhenItsLastFiveAttemptsFailed() {
        var random = new Random(1);
        Health health = Health.stored(0, null);
        Instant now = START;
        int inARow = 0;
        for (int i = 0; i < 5000; i++) {
            boolean succeeds = random.nextInt(6) == 0;
            now = now.plusSeconds(random.nextInt(200));
            inARow = succeeds ? 0 : inARow + 1;
            health = health.after(new Attempt(now.toEpochMilli(), 0, succeeds ? 200 : 500, null, null));

            assertThat(health.pause(now).toMillis()).isBetween(inARow < 5 ? 0L : 1000L, inARow < 5 ? 0L : 60_000L);
        }
    }

    @Test
    void retryAfterIsSecondsOrADateAndAtMostAnHour() {
        assertThat(Retries.secondsAsked(" 120 ", START)).isEqualTo(120);
        assertThat(Retries.secondsAsked("Thu, 01 Jan 2026 00:05:00 GMT", START)).isEqualTo(300);
        assertThat(Retries.secondsAsked("999999999999", START)).isEqualTo(3600);
        assertThat(Stream.of(null, "", "0", "-5", "soon", "Wed, 31 Dec 2025 00:00:00 GMT"))
                .allMatch(header -> Retries.secondsAsked(header, START) == null);
    }
}
