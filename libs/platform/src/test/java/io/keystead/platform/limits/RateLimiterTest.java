package io.keystead.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
    private final AtomicLong clock = new AtomicLong(Long.MAX_VALUE - 5);
    private final RateLimiter limiter = new RateLimiter(clock::get);

    @Test
    void aMinutesShareMayComeAtOnceAndThenRefillsEvenly() {
        for (int i = 0; i < 6; i++) {
            assertThat(limiter.take("a", 6)).isZero();
        }
        assertThat(limiter.take("a", 6)).hasSeconds(10);
        assertThat(limiter.take("b", 6)).isZero();

        clock.addAndGet(Duration.ofSeconds(7).toNanos());
        assertThat(limiter.take("a", 6)).hasSeconds(3);
        clock.addAndGet(Duration.ofSeconds(3).toNanos());
        assertThat(limiter.take("a", 6)).isZero();
        assertThat(limiter.take("a", 6)).hasSeconds(10);
    }

    @Test
    void parallelRequestsGetExactlyTheLimit() {
        assertThat(IntStream.range(0, 5000)
                        .parallel()
                        .filter(i -> limiter.take("a", 1000).isZero())
                        .count())
                .isEqualTo(1000);
    }

    @Property(tries = 200, seed = "1")
    void waitingAsToldAlwaysHelpsAndTheRateHolds(
            @ForAll @IntRange(min = 1, max = 20) int limit,
            @ForAll @Size(max = 100) List<@IntRange(max = 5000) Integer> pauses) {
        var time = new AtomicLong();
        var bucket = new RateLimiter(time::get);
        for (int pause : pauses) {
            time.addAndGet(Duration.ofMillis(pause).toNanos());
            Duration wait = bucket.take("a", limit);
            if (!wait.isZero()) {
                time.addAndGet(wait.toNanos());
                assertThat(bucket.take("a", limit)).isZero();
            }
        }
        assertThat((double) pauses.size()).isLessThanOrEqualTo(limit * (1 + time.get() / 60e9) + 1e-6);
    }
}
