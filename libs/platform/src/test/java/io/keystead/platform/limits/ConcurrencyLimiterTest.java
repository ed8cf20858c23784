package io.keystead.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(16);

    @Test
    void oneGroupStopsAtAQuarterAndTheOthersGoOn() {
        assertThat(limiter.take(3, List.of("a"))).isPresent();
        assertThat(limiter.take(1, List.of("a"))).isPresent();

        assertThat(limiter.take(1, List.of("a"))).isEmpty();
        assertThat(limiter.take(1, List.of("b", "a"))).isEmpty();
        assertThat(limiter.take(1, List.of("b"))).isPresent();
        assertThat(limiter.take(11, List.of())).isPresent();
        assertThat(limiter.take(1, List.of())).isEmpty();
    }

    @Test
    void aClaimKeepsItsPermitsUntilItsLastHolderLetsGo() {
        ConcurrencyLimiter.Lease lease = limiter.take(1, List.of("a")).orElseThrow();
        assertThat(lease.hold()).isTrue();
        lease.grow(20);

        lease.release();
        assertThat(limiter.taken()).isEqualTo(21);
        lease.release();

        assertThat(limiter.taken()).isZero();
        assertThat(limiter.take(1, List.of("a"))).isPresent();
    }

    @Test
    void aClaimThatWasGivenBackTakesAndGivesNoMore() {
        ConcurrencyLimiter.Lease lease = limiter.take(2, List.of()).orElseThrow();
        assertThat(limiter.take(3, List.of())).isPresent();
        lease.release();

        lease.release();
        lease.grow(5);

        assertThat(lease.hold()).isFalse();
        assertThat(limiter.taken()).isEqualTo(3);
    }

    @Property(tries = 200, seed = "1")
    void whatIsGivenBackLeavesNoTrace(@ForAll List<@IntRange(min = 1, max = 9) Integer> counts) {
        var fresh = new ConcurrencyLimiter(16);
        Function<Integer, Optional<ConcurrencyLimiter.Lease>> take =
                count -> fresh.take(count, List.of("address " + count % 3, "method " + count % 2));
        var claims = new ArrayList<ConcurrencyLimiter.Lease>();
        var admitted = new ArrayList<Integer>();
        counts.forEach(count -> take.apply(count).ifPresent(lease -> {
            claims.add(lease);
            admitted.add(count);
        }));
        assertThat(fresh.taken())
                .isEqualTo(admitted.stream().mapToInt(count -> count).sum())
                .isLessThan(16 + 9);

        claims.forEach(lease -> lease.grow(claims.size()));
        claims.forEach(ConcurrencyLimiter.Lease::release);

        assertThat(fresh.taken()).isZero();
        assertThat(counts.stream().filter(count -> take.apply(count).isPresent()))
                .isEqualTo(admitted);
    }
}
